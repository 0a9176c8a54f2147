import type { Random } from "@signed-cascade/random";
import type { SignedGraph } from "@signed-cascade/signed-graph";
import { drawLinks } from "./kernel.js";

export interface RandomNetworkOptions {
  readonly nodes: number;
  /** z_p. A layer with mean degree z has round(N·z/2) links. */
  readonly positiveDegree: number;
  /** z_n. */
  readonly negativeDegree: number;
  /** Draws the layers independently, so that a pair may have both signs. The default is false. */
  readonly allowBothSigns?: boolean;
}

export interface FamilyOptions
  extends Omit<RandomNetworkOptions, "positiveDegree" | "negativeDegree"> {
  readonly positiveDegrees: readonly number[];
  readonly negativeDegrees: readonly number[];
}

/** These keep the kernel within the 4 GiB of WebAssembly. */
const MAX_NODES = 50_000_000;
const MAX_LINKS = 200_000_000;

/**
 * Draws links once for the largest degrees, and gives each network the first of them in either
 * layer. `nodeTable` makes the alias table of a weighted model, once the options are known to be sound.
 */
export function drawFamily(
  caller: string,
  options: FamilyOptions,
  nodeTable: (() => Int32Array) | undefined,
  random: Random,
): SignedGraph[][] {
  const { nodes, allowBothSigns = false } = options;
  if (!Number.isInteger(nodes) || nodes < 1 || nodes > MAX_NODES) {
    throw new RangeError(
      `${caller}: nodes must be a whole number in [1, ${MAX_NODES}], not ${nodes}`,
    );
  }
  const positives = options.positiveDegrees.map((z) => linksFor(caller, "positive", nodes, z));
  const negatives = options.negativeDegrees.map((z) => linksFor(caller, "negative", nodes, z));
  const mostPositive = Math.max(0, ...positives);
  const mostNegative = Math.max(0, ...negatives);
  checkRoom(
    caller,
    nodes,
    allowBothSigns ? Math.max(mostPositive, mostNegative) : mostPositive + mostNegative,
  );

  const table = nodeTable?.();
  let pack = drawLinks(nodes, mostPositive + (allowBothSigns ? 0 : mostNegative), table, random);
  const positiveLayers = positives.map((count) => pack(0, count));
  if (allowBothSigns) pack = drawLinks(nodes, mostNegative, table, random);
  const negativeLayers = negatives.map((count) => pack(allowBothSigns ? 0 : mostPositive, count));
  return positiveLayers.map((positive) =>
    negativeLayers.map((negative) => ({ nodes, positive, negative })),
  );
}

function linksFor(caller: string, sign: string, nodes: number, degree: number): number {
  if (!Number.isFinite(degree) || degree < 0) {
    throw new RangeError(`${caller}: the ${sign} degree must be at least 0, not ${degree}`);
  }
  // Fifteen digits, so that a half rounds up even where its product falls just short in binary.
  return Math.round(Number(((nodes * degree) / 2).toPrecision(15)));
}

function checkRoom(caller: string, nodes: number, links: number): void {
  const pairs = (nodes * (nodes - 1)) / 2;
  if (links > pairs) {
    throw new RangeError(
      `${caller}: ${links} links do not fit the ${pairs} pairs of ${nodes} nodes`,
    );
  }
  if (links > MAX_LINKS)
    throw new RangeError(`${caller}: ${links} links are more than ${MAX_LINKS}`);
}
