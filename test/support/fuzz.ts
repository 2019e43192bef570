/** Settings for fast-check. FUZZ_SEED and FUZZ_RUNS give another or a longer run. */
export const seeded = (usualRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? usualRuns),
});
