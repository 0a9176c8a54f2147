// The entry point of a worker thread.
import type { SignedGraph } from "@signed-cascade/signed-graph";
import { perform } from "./engine/perform.js";
import type { Outcome, Task } from "./engine/task.js";

export interface ThreadRequest {
  readonly task: Task;
  readonly graph: SignedGraph | undefined;
}

/** A refusal is a package's word that the parameters are impossible. Trying again cannot help. */
export type ThreadReply = { readonly outcome: Outcome } | { readonly refusal: string };

export default function handle({ task, graph }: ThreadRequest): ThreadReply {
  try {
    return { outcome: perform(task, graph) };
  } catch (error) {
    if (error instanceof RangeError && /^[\w.]+: /.test(error.message))
      return { refusal: error.message };
    throw error;
  }
}
