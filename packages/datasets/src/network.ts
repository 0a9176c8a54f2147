import type { ConflictRule, LinkTally, SignedGraph } from "@signed-cascade/signed-graph";
import type { Limits } from "./limits.js";

export type Format = "edge-list" | "matrix" | "matrix-market" | "pajek" | "graphml" | "sif";

export interface ReadOptions {
  /** In place of the format that the content suggests. */
  readonly format?: Format | undefined;
  /**
   * An edge list's source, target and, if it has one, sign: header names, or positions from 1.
   * In GraphML the third names the edge attribute.
   */
  readonly columns?: readonly (string | number)[] | undefined;
  /** A label of the Encoding Standard, such as "windows-1251" or "shift_jis". */
  readonly encoding?: string | undefined;
  readonly conflict?: ConflictRule | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** The file's name, for error messages. */
  readonly source?: string | undefined;
}

/** How a file was read: rows = links kept + loops + repeats + overruled + the three without a sign. */
export interface Reading extends LinkTally {
  readonly format: Format;
  readonly encoding: string;
  /** Entries that give a link. In a matrix, those are the cells that are neither zero nor empty. */
  readonly rows: number;
  readonly zeroSigns: number;
  readonly emptySigns: number;
  readonly unknownSigns: number;
  /** Every guess that was made, and every line that was skipped, other than comments and blanks. */
  readonly warnings: readonly string[];
}

export interface Network {
  readonly graph: SignedGraph;
  readonly reading: Reading;
}
