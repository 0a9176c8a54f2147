import { z } from "zod";

const MAX_NODES = 50_000_000;

const share = z.number().min(0).max(1);
const count = z.int().min(0);

/** Every parameter of a point. Any of them can be fixed or swept. */
export const parameterShape = {
  network: z
    .string()
    .min(1)
    .describe(
      "er, scale-free, configuration, a named dataset, or a file's path from the experiment file",
    ),
  nodes: z.int().min(1).max(MAX_NODES).describe("Nodes N of a generated network"),
  zp: z.number().min(0).describe("Mean positive degree of er and scale-free networks"),
  zn: z.number().min(0).describe("Mean negative degree of er and scale-free networks"),
  gamma: z.number().gt(2).describe("Degree exponent γ of a scale-free network"),
  surrogate: z
    .enum(["none", "positive-only", "sign-shuffle", "decoupled", "rewired"])
    .describe("A change made to the network before the cascade"),
  sigma: z.number().min(0).max(100).describe("Exchanges of sign per link σ, for sign-shuffle"),
  theta: share.describe("Threshold θ, or the mean threshold"),
  thresholds: z
    .enum(["equal", "uniform", "normal"])
    .describe("How thresholds vary between nodes; they are drawn anew for each run"),
  thetaSpread: share.describe("Half-width of uniform thresholds, or standard deviation of normal"),
  thresholdFile: z
    .string()
    .min(1)
    .describe("A file of label,threshold rows; nodes that it leaves out have theta"),
  comparison: z
    .enum(["strict", "inclusive"])
    .describe("Whether the active share must exceed the threshold, or only reach it"),
  update: z.enum(["random-sequential", "synchronous"]).describe("The order of updates"),
  blocking: share.describe("Probability β that a negative link blocks"),
  negativeWeight: z.number().min(0).max(1e6).describe("Additive weight w of an active enemy"),
  seedFraction: share.describe("Share ρ0 of the nodes that are seed nodes"),
  seedCount: count.describe("Number of seed nodes, in place of seedFraction"),
  seedChoice: z
    .enum(["random", "highest-degree"])
    .describe("Draw seed nodes anew for each run, or take those with the most friends"),
  seedNodes: z.array(z.string()).min(1).describe("Labels of the seed nodes"),
};

export const parametersSchema = z.strictObject(parameterShape).partial();

/** Some of a point's parameters. */
export type ModelParameters = z.infer<typeof parametersSchema>;
export type ParameterName = keyof ModelParameters;

/** The paper's values, which stand wherever an experiment names no other. */
export const defaultParameters = {
  network: "er",
  nodes: 100_000,
  zp: 3,
  zn: 0,
  gamma: 2.5,
  surrogate: "none",
  sigma: 0,
  theta: 0.2,
  thresholds: "equal",
  thetaSpread: 0,
  comparison: "strict",
  update: "random-sequential",
  blocking: 1,
  negativeWeight: 0,
  seedFraction: 0.001,
  seedChoice: "random",
} as const satisfies ModelParameters;

/** A point's parameters with every default filled in. */
export type Point = ModelParameters &
  Required<Pick<ModelParameters, keyof typeof defaultParameters>>;
