import { checkLimit, type Limits } from "../limits.js";
import { type Decoded, decode, tidy } from "./decode.js";
import { unpack } from "./unpack.js";

/** The one way from a file's content to its text, for every reader. */
export function textOf(
  content: Uint8Array | string,
  encoding: string | undefined,
  limits: Limits,
): Decoded {
  if (typeof content !== "string") return decode(unpack(content, limits), encoding);
  checkLimit(limits, "bytes", content.length);
  return { text: tidy(content), encoding: "utf-8" };
}
