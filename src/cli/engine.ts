import { createRequire } from "node:module";

/** Below this, a run is over before V8 optimises much. */
const FEWEST_FILES = 20;

/**
 * By V8's major version, since it complains of a flag that it no longer has. Each is read anew at every use: not all
 * flags are safe to change, and --no-regexp-tier-up crashes it.
 */
const FLAGS: Readonly<Record<string, string>> = {
  11: "--no-turbo-inlining --semi-space-growth-factor=16",
  12: "--no-turbo-inlining --semi-space-growth-factor=16",
  // Its young generation may grow larger, which would cost too much memory.
  13: "--no-turbo-inlining",
};

/**
 * A run takes about a second and spreads it over hundreds of functions. V8's defaults are for servers: inlining
 * costs more than a run gets back, and the heap grows too slowly for the trees that are kept. Changing a flag voids
 * cached compiled code, so this waits for a long run.
 */
export function tuneEngine(done: number, total: number): void {
  const flags = FLAGS[Number.parseInt(process.versions.v8, 10)];
  if (done !== 0 || total < FEWEST_FILES || !flags) return;
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  v8.setFlagsFromString(flags);
}
