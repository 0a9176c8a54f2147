import type { SignedGraph } from "@signed-cascade/signed-graph";
import { simulate } from "./simulation.js";
import { measureStructure } from "./structure.js";
import type { Outcome, Task } from "./task.js";
import { locateTransitions, predict } from "./theory.js";

/** A task's outcome. `loaded` is its network, when that was read from a file. */
export function perform(task: Task, loaded: SignedGraph | undefined): Outcome {
  switch (task.kind) {
    case "simulation":
      return simulate(task, loaded);
    case "theory":
      return predict(task, loaded);
    case "transitions":
      return locateTransitions(task, loaded);
    case "structure":
      return measureStructure(task, loaded);
  }
}
