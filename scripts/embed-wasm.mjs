// Compiles a package's assembly/index.ts into src/wasm.generated.ts. With the bytes inside a
// module, the package needs no compiler, file access or bundler setting where it is used.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

let binary;
const { error } = await asc.main(
  [
    "assembly/index.ts",
    ...["--outFile", "kernel.wasm", "--runtime", "stub", "--use", "abort="],
    ...["--optimizeLevel", "3", "--noAssert", "--importMemory", "--noExportMemory"],
  ],
  {
    stderr: process.stderr,
    writeFile: (_, contents) => {
      binary = contents;
    },
  },
);
if (error) process.exit(1);

writeFileSync(
  "src/wasm.generated.ts",
  `// Generated from assembly/index.ts by scripts/embed-wasm.mjs.
export const wasmBytes: readonly number[] = [${binary.join(",")}];
`,
);
