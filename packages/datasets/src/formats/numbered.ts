import { FormatError, quote } from "../error.js";

/** A node's number in a format that counts its nodes from 1. */
export function nodeNumber(word: string | undefined, nodes: number, line: number): number {
  const number = /^\d+$/.test(word ?? "") ? Number(word) : 0;
  if (number >= 1 && number <= nodes) return number;
  const found = word === undefined ? "the end of the line" : quote(word);
  throw new FormatError(`expected a node number from 1 to ${nodes}, but found ${found}`, line);
}
