import {
  type CavityOptions,
  cascadeCondition,
  cavityTheory,
  type DegreeDistribution,
  findTransitions,
  paperTheory,
} from "@signed-cascade/meanfield";
import { jointDegrees } from "@signed-cascade/metrics";
import type { SignedGraph } from "@signed-cascade/signed-graph";
import { numberedNetwork } from "./networks.js";
import type { Member, Outcome, Predictions, TheoryTask, TransitionsTask } from "./task.js";

/** The theories that describe a point's dynamics. Both assume one threshold and random seed nodes. */
export function theoriesFor(member: Member): { paper: boolean; cavity: boolean } {
  const plain =
    member.thresholds === "equal" &&
    !member.givenThresholds &&
    !member.seedNodes &&
    member.seedChoice === "random" &&
    member.update === "random-sequential";
  const paper = plain && member.blocking === 1;
  return { paper, cavity: paper || (plain && member.negativeWeight === 0) };
}

const distributions = new WeakMap<SignedGraph, DegreeDistribution>();

/** Poisson degrees for Erdős–Rényi networks, and otherwise those of the network's first drawing. */
function inputsAt(
  task: TheoryTask | TransitionsTask,
  member: Member,
  loaded: SignedGraph | undefined,
): [DegreeDistribution, CavityOptions] {
  const { network } = task;
  const { theta: threshold, comparison, blocking } = member;
  const options = {
    threshold,
    comparison,
    blocking,
    seedFraction: member.seedCount / network.nodes,
  };
  if (network.model === "er" && network.surrogate === "none") {
    return [{ positiveDegree: member.zp, negativeDegree: member.zn }, options];
  }
  const graph = numberedNetwork(task, member, 0, loaded);
  const degrees = distributions.get(graph) ?? jointDegrees(graph);
  distributions.set(graph, degrees);
  return [degrees, options];
}

export function predict(task: TheoryTask, loaded: SignedGraph | undefined): Predictions[] {
  return task.members.map((member) => {
    const [degrees, options] = inputsAt(task, member, loaded);
    const covers = theoriesFor(member);
    const paper = covers.paper ? paperTheory(degrees, options) : undefined;
    const cavity = covers.cavity
      ? cavityTheory(degrees, { ...options, times: task.times })
      : undefined;
    return {
      ...(paper && { paper: { rho: paper.activeFraction, converged: paper.converged } }),
      ...(cavity && {
        cavity: { rho: cavity.activeFraction, converged: cavity.converged },
        timeCourse: cavity.timeCourse,
      }),
    };
  });
}

export function locateTransitions(
  task: TransitionsTask,
  loaded: SignedGraph | undefined,
): Outcome<TransitionsTask> {
  const { member, along, from, to, globalSize } = task;
  const at = (value: number) => inputsAt(task, { ...member, [along]: value }, loaded);
  const covers = theoriesFor(member);
  const tests = [
    [
      "paper",
      covers.paper,
      (value: number) => paperTheory(...at(value)).activeFraction > globalSize,
    ],
    [
      "cavity",
      covers.cavity,
      (value: number) => cavityTheory(...at(value)).activeFraction > globalSize,
    ],
    ["condition", covers.paper, (value: number) => cascadeCondition(...at(value)) > 1],
  ] as const;
  return tests.flatMap(([theory, applies, isGlobal]) =>
    applies ? findTransitions(isGlobal, { from, to }).map((found) => ({ theory, ...found })) : [],
  );
}
