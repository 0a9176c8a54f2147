import type { Command } from "commander";

export function addExamples(command: Command, ...examples: string[]): void {
  command.addHelpText(
    "after",
    `\nExamples:\n${examples.map((example) => `  signed-cascade ${example}`).join("\n")}`,
  );
}
