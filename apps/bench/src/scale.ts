import { median, timed } from "./contest.js";
import { cascade, commandLine, drawErdosRenyi, launcher } from "./workbench.js";

export const MEMORY_TARGET = 1.5e9;

export interface Scale {
  readonly nodes: number;
  readonly nanosecondsPerLink: number;
  readonly peakBytes: number;
}

const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** Generating and cascading at z_p = 3 and z_n = 2. The memory is the peak of the whole command over five runs. */
export async function measureScale(nodes: number): Promise<Scale> {
  const args = ["simulate", "er", "--nodes", nodes, "--zn", 2, "--runs", 5, "--workers", 1];
  const peakKibibytes = Number(
    await launcher.run(process.execPath, "--import", PRINT_PEAK, commandLine, ...args),
  );
  const time = timed(Math.ceil(2e6 / nodes), () => cascade(drawErdosRenyi(2, nodes)));
  return {
    nodes,
    nanosecondsPerLink: (1e6 * median([time(), time(), time()])) / (2.5 * nodes),
    peakBytes: 1024 * peakKibibytes,
  };
}
