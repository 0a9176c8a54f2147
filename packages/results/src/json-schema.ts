import { z } from "zod";
import { claimsSchema } from "./claims.js";
import { experimentFileSchema } from "./experiment.js";
import { manifestSchema } from "./manifest.js";
import { resultSchema } from "./result.js";

/** The JSON Schema of a stored format, for editors and other languages. */
export function jsonSchema(
  format: "experiment" | "result" | "claims" | "manifest",
): Record<string, unknown> {
  const schemas = {
    experiment: experimentFileSchema,
    result: resultSchema,
    claims: claimsSchema,
    manifest: manifestSchema,
  };
  const schema = z.toJSONSchema(schemas[format], { target: "draft-7", reused: "ref" });
  return { title: `signed-cascade ${format}`, ...schema };
}
