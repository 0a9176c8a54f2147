import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { seedCount } from "@signed-cascade/cascade";
import { readThresholds } from "@signed-cascade/datasets";
import { defaultParameters, type ModelParameters } from "@signed-cascade/results";
import type { SignedGraph } from "@signed-cascade/signed-graph";
import type { Member, NetworkSpec } from "../engine/task.js";
import { codeOf, UsageError } from "../errors.js";
import { sha256 } from "../hash.js";

/** Turns a point's parameters into a task's: labels into nodes, shares into counts, files into numbers. */
export function createMemberResolver(folder: string, encoding: string | undefined) {
  const checksums: Record<string, string> = {};
  const thresholdsByPlace = new Map<string, [number, number][]>();
  const indices = new WeakMap<SignedGraph, Map<string, number>>();

  function nodeFor(
    label: string,
    role: string,
    nodes: number,
    graph: SignedGraph | undefined,
  ): number {
    if (graph && !indices.has(graph))
      indices.set(graph, new Map(graph.labels?.map((name, node) => [name, node])));
    const node = graph
      ? indices.get(graph)?.get(label)
      : /^\d+$/.test(label)
        ? Number(label)
        : undefined;
    if (node !== undefined && node < nodes) return node;
    const hint = graph ? "" : `, whose nodes are 0 to ${nodes - 1}`;
    throw new UsageError(`${role} ${JSON.stringify(label)} is not in the network${hint}`);
  }

  async function givenThresholds(
    file: string,
    network: NetworkSpec,
    graph: SignedGraph | undefined,
  ) {
    const place = JSON.stringify([file, network.nodes, "source" in network && network.source]);
    const known = thresholdsByPlace.get(place);
    if (known) return known;
    const content = await readFile(resolve(folder, file)).catch((error) => {
      throw new UsageError(`the threshold file "${file}" cannot be read (${codeOf(error)})`);
    });
    checksums[file] = sha256(content);
    const given = Array.from(
      readThresholds(content, { source: file, encoding }),
      ([label, threshold]): [number, number] => [
        nodeFor(label, `${file}: the node`, network.nodes, graph),
        threshold,
      ],
    ).sort(([a], [b]) => a - b);
    thresholdsByPlace.set(place, given);
    return given;
  }

  async function resolveMember(
    named: ModelParameters,
    network: NetworkSpec,
    graph: SignedGraph | undefined,
  ): Promise<Member> {
    const point = { ...defaultParameters, ...named };
    const { theta, thresholds, comparison, update, blocking, negativeWeight, seedChoice } = point;
    const hasDegrees = network.model === "er" || network.model === "scale-free";
    const seedNodes = point.seedNodes && [
      ...new Set(
        point.seedNodes.map((label) => nodeFor(label, "the seed node", network.nodes, graph)),
      ),
    ];
    return {
      zp: hasDegrees ? point.zp : 0,
      zn: hasDegrees ? point.zn : 0,
      theta,
      thresholds,
      thetaSpread: thresholds === "equal" ? 0 : point.thetaSpread,
      comparison,
      update,
      blocking,
      negativeWeight,
      seedChoice,
      seedCount: countSeedNodes(named, network.nodes, seedNodes),
      seedNodes,
      givenThresholds: point.thresholdFile
        ? await givenThresholds(point.thresholdFile, network, graph)
        : undefined,
    };
  }

  return { resolve: resolveMember, checksums };
}

function countSeedNodes(
  named: ModelParameters,
  nodes: number,
  seedNodes: number[] | undefined,
): number {
  const ways = [named.seedFraction, named.seedCount, named.seedNodes].filter(
    (way) => way !== undefined,
  );
  if (ways.length > 1)
    throw new UsageError("seed nodes are given in two ways. Choose a fraction, a count or labels");
  if (seedNodes) return seedNodes.length;
  if (named.seedCount !== undefined) {
    if (named.seedCount > nodes)
      throw new UsageError(
        `${named.seedCount} seed nodes are more than the network's ${nodes} nodes`,
      );
    return named.seedCount;
  }
  return seedCount(nodes, named.seedFraction ?? defaultParameters.seedFraction);
}
