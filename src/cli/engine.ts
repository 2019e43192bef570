import { createRequire } from "node:module";

/** Below this, a run is over before V8 optimises much. */
const FEWEST_FILES = 20;

const NO_INLINING = { tuned: "--no-turbo-inlining", usual: "--turbo-inlining" };
const QUICK_GROWTH = { tuned: "--semi-space-growth-factor=16", usual: "--semi-space-growth-factor=2" };
/** By default the heap may grow to four times what is in use before it is collected. */
const SMALL_HEAP = { tuned: "--heap-growing-percent=50", usual: "--heap-growing-percent=0" };

/**
 * By V8's major version, since it complains of a flag that it no longer has. Each is read anew at every use: not all
 * flags are safe to change, and --no-regexp-tier-up crashes it.
 */
const FLAGS: Readonly<Record<string, (typeof NO_INLINING)[]>> = {
  11: [NO_INLINING, QUICK_GROWTH, SMALL_HEAP],
  12: [NO_INLINING, QUICK_GROWTH, SMALL_HEAP],
  // Its young generation may grow larger, which would cost too much memory.
  13: [NO_INLINING, SMALL_HEAP],
};

let state: keyof typeof NO_INLINING = "usual";

/**
 * A run takes about a second and spreads it over hundreds of functions. V8's defaults are for servers: inlining
 * costs more than a run gets back, and the heap grows too slowly for the trees that are kept.
 */
export function tuneEngine(filesRead: number): void {
  if (filesRead >= FEWEST_FILES) switchTo("tuned");
}

/** Compiled code that is cached under other flags is of no use to the next run. */
export function restoreEngine(): void {
  switchTo("usual");
}

function switchTo(wanted: typeof state): void {
  if (state === wanted) return;
  state = wanted;
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  for (const flag of FLAGS[Number.parseInt(process.versions.v8, 10)] ?? []) v8.setFlagsFromString(flag[wanted]);
}
