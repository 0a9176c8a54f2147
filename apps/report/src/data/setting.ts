import { describePoint } from "./format";
import { paperResult } from "./results";

/** An experiment's fixed parameters, in brackets for a caption; nothing when it has not run. */
export function settingOf(id: string): string {
  const text = describePoint(paperResult(id)?.experiment.parameters ?? {}, [
    "nodes",
    "gamma",
    "zp",
    "zn",
    "theta",
    "seedFraction",
  ]);
  return text && ` (${text})`;
}
