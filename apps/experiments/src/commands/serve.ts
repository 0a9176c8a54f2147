import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Command } from "commander";
import { codeOf, UsageError } from "../errors.js";
import { serveFolder } from "../output/server.js";
import { print } from "../terminal.js";
import { addExamples } from "./examples.js";
import { addBaseOption } from "./flags/running.js";
import { wholeNumber } from "./flags/values.js";

const DEFAULT_PORT = 4321;

export function addServe(program: Command): void {
  const command = program
    .command("serve")
    .description("view a report on this machine")
    .argument("[folder]", "a site, or the --out folder of a run", "out")
    .option(
      "--port <number>",
      `default: ${DEFAULT_PORT}, or any that is free`,
      wholeNumber("--port", 0, 65_535),
    )
    .action(serve);
  addBaseOption(command);
  addExamples(command, "serve", "serve out/analysis-harbour-csv --port 8080");
}

async function serve(
  folder: string,
  { port, base }: { port?: number; base: string },
): Promise<void> {
  const site = [join(folder, "site"), folder].find((path) => existsSync(join(path, "index.html")));
  if (!site)
    throw new UsageError(
      `${folder} holds no report. Build one with replicate, run, analyze or report`,
    );
  const server = await serveFolder(site, port ?? DEFAULT_PORT, base).catch((error) => {
    if (codeOf(error) !== "EADDRINUSE") throw error;
    if (port !== undefined) throw new UsageError(`--port ${port} is in use`);
    return serveFolder(site, 0, base);
  });
  print(
    `Serving ${site} at http://127.0.0.1:${(server.address() as AddressInfo).port}${base} until Ctrl-C.`,
  );
  await once(server, "close");
}
