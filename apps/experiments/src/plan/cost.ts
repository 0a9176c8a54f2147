import { distinctSorted, itemAt, sum } from "../collections.js";
import type { Member, NetworkSpec, Task } from "../engine/task.js";

// Rough milliseconds on one core. They size tasks and weigh progress. They depend on nothing
// measured, since every machine must divide an experiment into the same tasks.

type Degrees = Pick<Member, "zp" | "zn">;

export function linksOf(network: NetworkSpec, { zp, zn }: Degrees): number {
  const half = (degree: number) =>
    Math.round(Number(((network.nodes * degree) / 2).toPrecision(15)));
  if (network.model === "loaded") return network.links;
  if (network.model !== "configuration") return half(zp) + half(zn);
  const ends = sum(
    network.degrees.map(({ positive, negative, share }) => (positive + negative) * share),
  );
  return half(ends / sum(network.degrees.map(({ share }) => share)));
}

const PER_LINK = { er: 1.5e-5, "scale-free": 3e-5, configuration: 2e-4, loaded: 0 };
const PER_CHANGED_LINK = {
  none: 0,
  "positive-only": 0,
  "sign-shuffle": 1e-4,
  decoupled: 1e-5,
  rewired: 8e-4,
};

/** Drawing the networks of several members, which share their layers. */
export function drawingCost(network: NetworkSpec, members: readonly Degrees[]): number {
  const zp = sum(distinctSorted(members.map((member) => member.zp)));
  const zn = sum(distinctSorted(members.map((member) => member.zn)));
  return (
    linksOf(network, { zp, zn }) * (PER_LINK[network.model] + PER_CHANGED_LINK[network.surrogate])
  );
}

export function cascadeCost(network: NetworkSpec, member: Member): number {
  const isPaperRule = member.blocking === 1 && member.update === "random-sequential";
  return 0.01 + network.nodes * (isPaperRule ? 1.5e-5 : 1.5e-4) + linksOf(network, member) * 1e-6;
}

export function theoryCost(network: NetworkSpec): number {
  return network.model === "er" ? 5 : 20 + network.nodes * 1e-3;
}

export function costOf(task: Task): number {
  const { network } = task;
  switch (task.kind) {
    case "simulation": {
      const drawings = task.draw === "each" ? task.count : 1;
      const cascades = sum(task.members.map((member) => cascadeCost(network, member)));
      return drawings * drawingCost(network, task.members) + task.count * cascades;
    }
    case "theory":
      return (
        drawingCost(network, [itemAt(task.members, 0)]) + task.members.length * theoryCost(network)
      );
    case "transitions":
      return 60 * theoryCost(network);
    case "structure":
      return 0.1 + drawingCost(network, [task.member]) + linksOf(network, task.member) * 2e-4;
  }
}
