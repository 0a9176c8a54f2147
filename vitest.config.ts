import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests import packages from source, so that one can be rerun without a build.
    alias: [
      {
        find: /^@signed-cascade\/([\w-]+)(\/[\w-]+)?$/,
        replacement: `${packages}/$1/src$2/index.ts`,
      },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: ["test/setup.ts"],
    env: { SIGNED_CASCADE_OFFLINE: "1" },
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: "100%",
  },
});
