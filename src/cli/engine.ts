import { createRequire } from "node:module";

/** Below this, a run is over before V8 optimises much. */
const FEWEST_FILES = 20;

/**
 * A run takes about a second and spreads it over hundreds of functions. V8's defaults are for servers: inlining
 * costs it more than a run gets back. Changing a flag voids the saved compiled code, so this waits for a long run.
 */
export function tuneEngine(done: number, total: number): void {
  if (done !== 0 || total < FEWEST_FILES) return;
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  // V8 reads this flag anew for each function. Not every flag is safe to change: --no-regexp-tier-up crashes it.
  v8.setFlagsFromString("--no-turbo-inlining");
}
