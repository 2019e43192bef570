import { diffLines } from "diff";
import type { Outcome } from "../../src/core/change.js";
import { toLf } from "../../src/core/edits.js";
import type { Files } from "../../src/core/files.js";
import { afterEdits, lastChanges } from "../../src/core/overlay.js";
import { type DocileOptions, docile } from "../docile.js";
import { fences } from "../fences.js";
import { tidy } from "../tidy.js";

/** Runs the codemods that edit in place, each on the result of the one before. */
export function mendInPlace(paths: readonly string[], files: Files, options: DocileOptions, outcome: Outcome): void {
  for (const codemod of [docile, fences, tidy]) {
    const edited = afterEdits(files, outcome.changes);
    const { changes, diagnostics, files: examined } = codemod(paths, edited, options);
    const moved = new Set(outcome.changes.filter(({ kind }) => kind === "edit").map(({ path }) => path));
    const origins = new Map<string, number[]>();
    for (const diagnostic of diagnostics) {
      const { file, line } = diagnostic;
      if (moved.has(file) && !origins.has(file)) origins.set(file, originalLines(files.read(file), edited.read(file)));
      outcome.diagnostics.push({ ...diagnostic, line: origins.get(file)?.[line - 1] ?? line });
    }
    outcome.changes = lastChanges([...outcome.changes, ...changes]);
    outcome.files = [...outcome.files, ...examined];
  }
}

/** Far more than a real file needs. It keeps the time linear in the file's length. */
const MOST_CHANGED_LINES = 5000;

/** For each line of `after`, its number in `before`. Reports point into the files as the run found them. */
function originalLines(before: string, after: string): number[] {
  const lines: number[] = [];
  let next = 1;
  let replaced = 0;
  for (const { added, removed, count } of diffLines(toLf(before), toLf(after), { maxEditLength: MOST_CHANGED_LINES }) ??
    []) {
    for (let index = 0; index < count && !removed; index++) {
      lines.push(added ? Math.max(1, next - replaced + Math.min(index, replaced - 1)) : next + index);
    }
    replaced = removed ? count : 0;
    if (!added) next += count;
  }
  return lines;
}
