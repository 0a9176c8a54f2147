import {
  configurationModel,
  decoupleDegrees,
  erdosRenyiFamily,
  positiveOnly,
  rewire,
  scaleFreeFamily,
  shuffleSigns,
} from "@signed-cascade/generators";
import { createRandom, type Random } from "@signed-cascade/random";
import type { SignedGraph } from "@signed-cascade/signed-graph";
import { distinctSorted, itemAt } from "../collections.js";
import { canonicalJson } from "../hash.js";
import { degreeSequence } from "./degree-sequence.js";
import type { Member, NetworkSpec, Task } from "./task.js";

type Degrees = Pick<Member, "zp" | "zn">;

/** A network's name in random streams. A file's bytes are no part of it, only what they describe. */
export function streamName(network: NetworkSpec): string {
  return canonicalJson({ ...network, source: undefined });
}

/** One network for each member. Members with the same degrees get the same one. */
export function drawNetworks(
  network: NetworkSpec,
  members: readonly Degrees[],
  loaded: SignedGraph | undefined,
  random: Random,
): SignedGraph[] {
  const originals = drawOriginals(network, members, loaded, random);
  const changed = new Map<SignedGraph, SignedGraph>();
  return originals.map((original) => {
    const graph = changed.get(original) ?? surrogateOf(original, network, random);
    changed.set(original, graph);
    return graph;
  });
}

let last: { name: string; graph: SignedGraph } | undefined;

/**
 * The numbered drawing of a network. Tasks on one drawing follow each other, so the last is kept.
 * z_n is left out of its stream, so a sweep of z_n adds links to one and the same positive layer.
 */
export function numberedNetwork(
  { stream, network }: Task,
  { zp, zn }: Degrees,
  draw: number,
  loaded: SignedGraph | undefined,
): SignedGraph {
  const name = canonicalJson([stream, network, zp, zn, draw]);
  if (last?.name !== name) {
    last = undefined;
    const random = createRandom(stream)
      .split(streamName(network))
      .split(`drawing ${draw} at ${zp}`);
    last = { name, graph: itemAt(drawNetworks(network, [{ zp, zn }], loaded, random), 0) };
  }
  return last.graph;
}

function drawOriginals(
  network: NetworkSpec,
  members: readonly Degrees[],
  loaded: SignedGraph | undefined,
  random: Random,
): SignedGraph[] {
  const { nodes } = network;
  const positiveDegrees = distinctSorted(members.map(({ zp }) => zp));
  const negativeDegrees = distinctSorted(members.map(({ zn }) => zn));
  const pick = (row: SignedGraph[], zn: number) => itemAt(row, negativeDegrees.indexOf(zn));
  switch (network.model) {
    case "er": {
      const family = erdosRenyiFamily({ nodes, positiveDegrees, negativeDegrees }, random);
      return members.map(({ zp, zn }) => pick(itemAt(family, positiveDegrees.indexOf(zp)), zn));
    }
    case "scale-free": {
      const options = {
        nodes,
        exponent: network.gamma,
        positiveDegree: itemAt(positiveDegrees, 0),
      };
      const family = scaleFreeFamily({ ...options, negativeDegrees }, random);
      return members.map(({ zn }) => pick(family, zn));
    }
    case "configuration": {
      const graph = configurationModel(degreeSequence(nodes, network.degrees), random);
      return members.map(() => graph);
    }
    case "loaded":
      if (!loaded) throw new Error("the task came without its network");
      return members.map(() => loaded);
  }
}

function surrogateOf(
  graph: SignedGraph,
  { surrogate, sigma }: NetworkSpec,
  random: Random,
): SignedGraph {
  switch (surrogate) {
    case "none":
      return graph;
    case "positive-only":
      return positiveOnly(graph);
    case "sign-shuffle":
      return shuffleSigns(graph, { exchangesPerLink: sigma }, random);
    case "decoupled":
      return decoupleDegrees(graph, random);
    case "rewired":
      return rewire(graph, {}, random);
  }
}
