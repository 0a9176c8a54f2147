import type { Check, Claims, Finding, Result, Verdict } from "@signed-cascade/results";
import { rounded } from "../assemble/estimate.js";
import { findingRules } from "./findings.js";
import { heterogeneityClaims } from "./heterogeneity.js";
import { realNetworkClaims } from "./real-networks.js";
import type { Assessment, Rule } from "./rule.js";
import { scaleFreeClaims } from "./scale-free.js";
import { suppressionClaims } from "./suppression.js";
import { theoryClaims } from "./theory.js";

const claimRules = [
  ...suppressionClaims,
  ...theoryClaims,
  ...heterogeneityClaims,
  ...scaleFreeClaims,
  ...realNetworkClaims,
];

/** Judges the paper's claims and our findings. Undefined when no result is from the replication. */
export function judge(results: ReadonlyMap<string, Result>): Claims | undefined {
  const evidence = new Map([...results].filter(([, { study }]) => study === "paper"));
  if (evidence.size === 0) return undefined;
  return {
    format: "signed-cascade/claims",
    schemaVersion: 1,
    claims: claimRules.map((rule) => ({
      id: rule.id,
      figure: rule.figure,
      paper: rule.paper,
      ...apply(rule, evidence),
    })),
    findings: findingRules.map((rule) => ({ id: rule.id, ...apply(rule, evidence) })),
  };
}

function apply(rule: Rule, evidence: ReadonlyMap<string, Result>): Omit<Finding, "id"> {
  const missing = rule.experiments.filter((id) => !evidence.has(id));
  const {
    checks,
    ours,
    values = {},
  }: Assessment = missing.length > 0
    ? { checks: [], ours: `No results for ${missing.join(", ")}` }
    : rule.assess(...rule.experiments.flatMap((id) => evidence.get(id) ?? []));
  return {
    statement: rule.statement,
    verdict: verdictOf(checks),
    ours,
    checks,
    experiments: [...rule.experiments],
    values: Object.fromEntries(
      Object.entries(values).flatMap(([name, value]) =>
        Number.isFinite(value) ? [[name, rounded(value)]] : [],
      ),
    ),
  };
}

/** A verdict is given only when more runs could not change it. */
export function verdictOf(checks: readonly Pick<Check, "outcome">[]): Verdict {
  const has = (outcome: Check["outcome"]) => checks.some((check) => check.outcome === outcome);
  if (has("pass") && has("fail")) return "partly reproduced";
  if (has("undecided") || checks.length === 0) return "inconclusive";
  return has("pass") ? "reproduced" : "not reproduced";
}
