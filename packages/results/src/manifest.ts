import { z } from "zod";

const provenanceSchema = z.strictObject({
  /** The shell command that regenerates the result. */
  command: z.string(),
  version: z.string(),
  /** The product's commit, with "-dirty" after uncommitted changes; null outside a checkout. */
  commit: z.string().nullable(),
  finishedAt: z.iso.datetime(),
  /** Where tasks ran, such as "2 threads". */
  executor: z.string(),
  /** Node's version, the platform and the processor. */
  host: z.string(),
});

export type Provenance = z.infer<typeof provenanceSchema>;

export const manifestSchema = z.strictObject({
  format: z.literal("signed-cascade/manifest"),
  schemaVersion: z.literal(1),
  /** By experiment id. */
  results: z.record(z.string(), provenanceSchema),
  /**
   * Experiments that could not run, by id. `reason` says what is missing and how to get it.
   * With `borrowed`, the folder holds the committed standard result in its place.
   */
  unavailable: z.record(z.string(), z.strictObject({ reason: z.string(), borrowed: z.boolean() })),
});

/** The file `manifest.json`: what varies between identical runs. */
export type Manifest = z.infer<typeof manifestSchema>;
