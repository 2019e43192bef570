import { diffLines } from "diff";
import { toLf } from "../../src/core/edits.js";
import { selectFiles } from "../../src/core/files.js";
import { afterEdits, lastChanges } from "../../src/core/overlay.js";
import { extname, isInside, join, relative } from "../../src/core/paths.js";
import { docile } from "../docile.js";
import { fences } from "../fences.js";
import { tidy } from "../tidy.js";
import type { Migration } from "./source.js";

/** The package's Julia files. Julia among the documents is an example to show, or a build script. */
export function juliaSources({ layout: { root }, files }: Migration): string[] {
  return selectFiles([root], files, (path) => extname(path) === ".jl" && !/^docs?\//.test(relative(root, path)));
}

export function mendSources(sources: readonly string[], migration: Migration): void {
  mendInPlace(sources, migration);
  // Old packages keep scripts that never parsed. The site does not depend on them, so they do not fail the run.
  for (const diagnostic of migration.outcome.diagnostics) {
    const isScript = !isInside(join(migration.layout.root, "src"), diagnostic.file);
    if (diagnostic.rule === "julia-syntax" && isScript) diagnostic.severity = "warning";
  }
}

/** Mends the RST, and the pages in docs/src, that the source neither reads nor writes. `used` is what it keeps for itself. */
export function mendDocuments(used: ReadonlySet<string>, migration: Migration): void {
  const { layout, files, outcome } = migration;
  const taken = new Set(
    outcome.changes.flatMap((change) => [change.path, ("from" in change && change.from) || []].flat()),
  );
  const isPage = (path: string) => path.endsWith(".md") && isInside(layout.siteRoot, path);
  const isWanted = (path: string) => (isPage(path) || /\.re?st$/i.test(path)) && !taken.has(path) && !used.has(path);
  mendInPlace(selectFiles([layout.root], files, isWanted), migration);
}

/** Runs the codemods that edit in place, each on the result of the one before. */
export function mendInPlace(paths: readonly string[], { files, options, outcome }: Migration): void {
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

/** How far ahead a rewritten line is looked for among those that it replaced. */
const LOOKAHEAD = 50;

/** For each line of `after`, its number in `before`. Reports point into the files as the run found them. */
export function originalLines(before: string, after: string): number[] {
  const parts = diffLines(toLf(before), toLf(after), { maxEditLength: MOST_CHANGED_LINES }) ?? [];
  const lines: number[] = [];
  let next = 1;
  let replaced: string[] = [];
  for (const { added, removed, count, value } of parts) {
    if (added) {
      for (const index of align(lettersByLine(value, count), replaced)) {
        lines.push(Math.max(1, next - replaced.length + index));
      }
    } else {
      for (let index = 0; index < count && !removed; index++) lines.push(next + index);
      next += count;
    }
    replaced = removed ? lettersByLine(value, count) : [];
  }
  return lines;
}

/** For each new line, the index of the old one that has its letters, else of the one that comes next. */
function align(added: readonly string[], replaced: readonly string[]): number[] {
  let last = -1;
  return added.map((letters) => {
    const from = Math.max(last, 0);
    const found = letters ? replaced.slice(from, from + LOOKAHEAD).findIndex((old) => old.includes(letters)) : -1;
    last = found < 0 ? Math.min(last + 1, replaced.length - 1) : from + found;
    return last;
  });
}

/** A rewrite drops `@doc` and changes quotes and escapes, but keeps the words of the text. */
function lettersByLine(text: string, count: number): string[] {
  return text.replace(/[^\w\n]/g, "").split("\n", count);
}
