import { defineConfig } from "vitest/config";

/** These replace a module with `vi.mock`, so each needs modules of its own. */
const MOCKING = ["test/core/windows-paths.test.ts", "test/codemods/docile/self-check.test.ts"];

// Only a guard against hangs: speed is the benchmark's business.
const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    // By default one core is left free, which on two cores leaves one worker.
    maxWorkers: "100%",
    projects: [
      // The other files share their workers, so that the source is loaded once and not for each file.
      { test: { ...timeouts, name: "shared", include: ["test/**/*.test.ts"], exclude: MOCKING, isolate: false } },
      { test: { ...timeouts, name: "isolated", include: MOCKING } },
    ],
  },
});
