import { type ConflictRule, createGraphBuilder } from "@signed-cascade/signed-graph";
import { FormatError, quote } from "./error.js";
import { checkLimit, type Limits } from "./limits.js";
import type { Format, Network } from "./network.js";
import { parseSign } from "./sign.js";
import { suspectLabels } from "./suspect-labels.js";

/** Where every format's reader puts what it finds. It keeps the limits, and accounts for each row. */
export interface Collector {
  readonly limits: Limits;
  addNode(label: string, line: number): void;
  /** `sign` is the text that the file gives, or undefined where the file has no signs. */
  addLink(source: string, target: string, sign: string | undefined, line: number): void;
  /** A matrix cell, where zero and nothing mean that there is no link. */
  addCell(source: string, target: string, value: string, line: number): void;
  warn(warning: string): void;
  finish(format: Format, encoding: string): Network;
}

export function createCollector(limits: Limits, conflict: ConflictRule | undefined): Collector {
  const builder = createGraphBuilder({ conflict });
  const dropped = { zero: 0, empty: 0, unknown: 0 };
  const warnings: string[] = [];
  const unknownExamples = new Map<string, number>();
  let rows = 0;
  let unsigned = 0;

  function addNode(label: string, line: number): void {
    checkLimit(limits, "nodes", builder.addNode(label) + 1, line);
  }

  function addLink(source: string, target: string, text: string | undefined, line: number): void {
    checkLimit(limits, "links", ++rows, line);
    if (text === undefined) unsigned++;
    const sign = text === undefined ? 1 : parseSign(text);
    if (typeof sign === "number") {
      builder.addLink(source, target, sign);
    } else {
      dropped[sign]++;
      builder.addNode(source);
      builder.addNode(target);
      if (sign === "unknown" && text && unknownExamples.size < 3 && !unknownExamples.has(text)) {
        unknownExamples.set(text, line);
      }
    }
    checkLimit(limits, "nodes", builder.nodes, line);
  }

  function finish(format: Format, encoding: string): Network {
    const examples = [...unknownExamples]
      .map(([text, line]) => `${quote(text)} on line ${line}`)
      .join(", ");
    if (builder.nodes === 0) throw new FormatError("found no nodes and no links");
    if (rows > 0 && dropped.unknown + dropped.zero + dropped.empty === rows) {
      throw new FormatError(
        `no row has a sign: found ${examples || "only zeros and blanks"}. Expected a non-zero number, + or -, or a word such as friend or foe`,
      );
    }
    if (dropped.unknown > 0) warnings.push(`Rows with an unknown sign were dropped: ${examples}.`);
    if (unsigned === rows && rows > 0)
      warnings.push("The file has no sign column, so every link is read as positive.");
    else if (unsigned > 0)
      warnings.push(`Links without a value are read as positive: ${unsigned} of ${rows}.`);
    const { graph, tally } = builder.build();
    warnings.push(...suspectLabels(graph.labels ?? []));
    const signs = {
      zeroSigns: dropped.zero,
      emptySigns: dropped.empty,
      unknownSigns: dropped.unknown,
    };
    return { graph, reading: { format, encoding, rows, ...tally, ...signs, warnings } };
  }

  return {
    limits,
    addNode,
    addLink,
    addCell(source, target, value, line) {
      const sign = parseSign(value);
      if (sign !== "zero" && sign !== "empty") addLink(source, target, value, line);
    },
    warn: (warning) => warnings.push(warning),
    finish,
  };
}
