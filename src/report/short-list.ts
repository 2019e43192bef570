import type { ChangeSummary } from "../core/change.js";
import { groupBy } from "../core/groups.js";
import { dirname, extname } from "../core/paths.js";
import { printable } from "./printable.js";
import type { RunReport } from "./run-report.js";

const VERBS = ["create", "edit", "delete"] as const;
/** For each verb. */
const MOST_LINES = 8;

/** What a run would do, in a few lines. Where there are too many files, they are counted by folder. */
export function shortList({ changes, displayPath }: RunReport): string[] {
  const effects = changes.flatMap(effectsOf);
  return VERBS.flatMap((verb) => {
    const paths = effects.flatMap((effect) => (effect.verb === verb ? [displayPath(effect.path)] : [])).sort();
    return folded(paths).map((line) => `  ${verb.padEnd(8)}${printable(line)}`);
  });
}

function effectsOf({ kind, path, from = "" }: ChangeSummary): { verb: (typeof VERBS)[number]; path: string }[] {
  if (kind === "edit" || kind === "delete") return [{ verb: kind, path }];
  return [{ verb: "create", path }, ...(kind === "rename" ? [{ verb: "delete" as const, path: from }] : [])];
}

/** Tries ever coarser groups: by folder and suffix, then by folder, the deepest first. */
function folded(paths: readonly string[]): string[] {
  const deepest = paths.reduce((most, path) => Math.max(most, path.split("/").length), 0);
  const byKind = (path: string) => `${extname(path) || "other"} files in ${dirname(path)}/`;
  const byFolder = (depth: number) => (path: string) =>
    path.split("/").length > depth ? `files in ${path.split("/", depth).join("/")}/` : path;
  const depths = Array.from({ length: Math.max(0, deepest - 1) }, (_, index) => deepest - 1 - index);
  let lines = [...paths];
  for (const groupOf of [byKind, ...depths.map(byFolder)]) {
    if (lines.length <= MOST_LINES) return lines;
    lines = [...groupBy(paths, groupOf)].flatMap(([name, group]) =>
      group.length === 1 ? group : `${group.length} ${name}`,
    );
  }
  return lines.length <= MOST_LINES ? lines : [...lines.slice(0, MOST_LINES - 1), "... and more; --verbose lists all"];
}
