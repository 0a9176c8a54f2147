import type { Claims, Result } from "@signed-cascade/results";
export function judge(_: ReadonlyMap<string, Result>): Claims | undefined {
  return undefined;
}
