import type { ChangeSummary } from "../core/change.js";
import { groupBy } from "../core/groups.js";
import { printable } from "./printable.js";
import type { RunReport } from "./run-report.js";
import { plural } from "./summary.js";

const VERBS = ["create", "edit", "delete"] as const;
/** For each verb. */
const MOST_LINES = 6;

/** What a run would do, in a few lines. Where there are too many files, a folder stands for those in it. */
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

/** Folds the deepest folders first. */
function folded(paths: readonly string[]): string[] {
  const deepest = paths.reduce((most, path) => Math.max(most, path.split("/").length), 0);
  let lines = [...paths];
  for (let depth = deepest - 1; depth > 0 && lines.length > MOST_LINES; depth--) {
    const folderOf = (path: string) => (path.split("/").length > depth ? path.split("/", depth).join("/") : path);
    lines = [...groupBy(paths, folderOf)].flatMap(([folder, group]) =>
      group.length === 1 ? group : `${folder}/ (${plural(group.length, "file")})`,
    );
  }
  return lines.length > MOST_LINES + 1
    ? [...lines.slice(0, MOST_LINES), `... and ${lines.length - MOST_LINES} more`]
    : lines;
}
