import { type OptionNames, refusal } from "./options.js";

/** When a node activates. The defaults are the paper's model. */
export interface Rule {
  /** θ in [0, 1], for every node or for each. */
  readonly threshold: number | ArrayLike<number>;
  /** Whether the share of active friends must exceed θ ("strict", the default) or only reach it. */
  readonly comparison?: "strict" | "inclusive";
  /** β: the probability that an activation blocks each enemy for good. The default is 1. */
  readonly blocking?: number;
  /** w: the active friends that one active enemy cancels, to six decimals. The default is 0. */
  readonly negativeWeight?: number;
  /**
   * "random-sequential", the default, updates one uniformly drawn node at a time.
   * "synchronous" activates in rounds every node that was ready when the round began. Enemies
   * that are ready together go in random order, and the earlier one acts on the later at once.
   */
  readonly update?: "random-sequential" | "synchronous";
}

export const RULE_OPTIONS = {
  threshold: ["theta"],
  comparison: ["inclusive", "strict"],
  blocking: ["beta", "blockingprobability"],
  negativeWeight: ["w"],
  update: ["synchronous", "updateorder"],
} satisfies OptionNames;

export function resolveRule(caller: string, nodes: number, rule: Rule): Required<Rule> {
  const {
    threshold,
    comparison = "strict",
    blocking = 1,
    negativeWeight = 0,
    update = "random-sequential",
  } = rule;
  const refuse = (name: string, wanted: string, value: unknown) =>
    refusal(caller, name, wanted, value);

  if (typeof threshold !== "object" || threshold?.length === undefined) {
    if (!isShare(threshold)) throw refuse("threshold", "in [0, 1]", threshold);
  } else {
    if (threshold.length !== nodes) throw refuse("threshold", `${nodes} long`, threshold.length);
    for (let node = 0; node < nodes; node++) {
      if (!isShare(threshold[node]))
        throw refuse(`threshold[${node}]`, "in [0, 1]", threshold[node]);
    }
  }
  if (!isShare(blocking)) throw refuse("blocking", "in [0, 1]", blocking);
  if (!Number.isFinite(negativeWeight) || negativeWeight < 0) {
    throw refuse("negativeWeight", "at least 0", negativeWeight);
  }
  if (comparison !== "strict" && comparison !== "inclusive") {
    throw refuse("comparison", "strict or inclusive", comparison);
  }
  if (update !== "random-sequential" && update !== "synchronous") {
    throw refuse("update", "random-sequential or synchronous", update);
  }
  return { threshold, comparison, blocking, negativeWeight, update };
}

export function isShare(value: unknown): boolean {
  return typeof value === "number" && value >= 0 && value <= 1;
}

/**
 * Whether support / degree passes the threshold. Division rounds 29/100 to the same double as
 * the literal 0.29, so ties are exact for decimal thresholds; 29 > 0.29 × 100 would not be.
 */
export function passes(
  support: number,
  degree: number,
  threshold: number,
  inclusive: boolean,
): boolean {
  if (degree === 0) return false;
  return inclusive ? support / degree >= threshold : support / degree > threshold;
}

export const MILLION = 1e6;

/** Whether (r_p − w·r_n)/k_p passes a node's threshold. Millionths keep ties exact for decimal w. */
export function isSupported(
  rule: Required<Rule>,
  node: number,
  friends: number,
  enemies: number,
  degree: number,
): boolean {
  const support = friends * MILLION - enemies * Math.round(rule.negativeWeight * MILLION);
  return passes(
    support,
    degree * MILLION,
    thresholdOf(rule, node),
    rule.comparison === "inclusive",
  );
}

/** The fewest active friends that pass the threshold; more than `degree` when no number does. */
export function friendsNeeded(degree: number, threshold: number, inclusive: boolean): number {
  let needed = Math.max(0, Math.floor(threshold * degree) - 1);
  while (needed <= degree && !passes(needed, degree, threshold, inclusive)) needed++;
  return needed;
}

export function thresholdOf({ threshold }: Rule, node: number): number {
  return typeof threshold === "number" ? threshold : threshold[node];
}
