import { attempt } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";
import { afterWrites } from "../../src/core/overlay.js";
import { textOrNothing } from "./search.js";
import type { Migration } from "./source.js";

/** The package with all that the run has written so far. */
export function filesSoFar({ files, outcome }: Migration): Files {
  return afterWrites(files, outcome.changes);
}

/** Rewrites a file as the run has left it so far. One that is missing starts empty. */
export function amend(path: string, migration: Migration, rewrite: (text: string) => string): void {
  const { files, outcome } = migration;
  const current = filesSoFar(migration);
  const isThere = current.kind(path) !== "missing";
  if (isThere && files.isIgnored(path)) return;
  attempt(outcome.diagnostics, () => {
    const before = isThere ? current.read(path) : "";
    const text = rewrite(before);
    if (text === before) return;
    const earlier = outcome.changes.findLast((change) => change.path === path);
    if (earlier?.kind === "create" || earlier?.kind === "edit") earlier.text = text;
    else outcome.changes.push({ kind: isThere ? "edit" : "create", path, text });
  });
}

/** The Markdown in docs/src, as the run has left it so far. */
export function sitePages(migration: Migration): string[] {
  const { siteRoot } = migration.layout;
  return filesSoFar(migration)
    .list(siteRoot)
    .filter((path) => path.endsWith(".md"));
}

export function somePageHas(words: string, migration: Migration): boolean {
  const files = filesSoFar(migration);
  return sitePages(migration).some((path) => textOrNothing(path, files).includes(words));
}
