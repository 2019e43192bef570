import type { Change } from "../../src/core/change.js";
import { basename, isInside } from "../../src/core/paths.js";
import { filesSoFar } from "./changes.js";
import { followMovedPages } from "./moved-links.js";
import { textOrNothing } from "./search.js";
import type { Migration, SitePlan } from "./source.js";

/** Carries out `--replace`. A page or a copy takes the place of its original. */
export function removeObsolete({ obsolete = [], owns }: SitePlan, migration: Migration): void {
  const { files, outcome } = migration;
  const originals = outcome.changes.flatMap((change) => (change.kind === "copy" ? change.from : []));
  const moved = originals.filter((path) => owns?.(path) && !isInside(migration.layout.siteRoot, path));
  const waiting = new Set([...obsolete, ...moved].filter((path) => !files.isIgnored(path)));
  for (const { path } of outcome.changes) waiting.delete(path);
  for (const path of stillNamed(waiting, migration)) waiting.delete(path);
  const gone = new Set(waiting);
  const movedPages = new Map<string, string>();
  const replacing = (change: Change): Change => {
    const from = change.kind === "create" || change.kind === "copy" ? change.from : undefined;
    if (from === undefined || !waiting.delete(from)) return change;
    if (change.kind === "create") movedPages.set(from, change.path);
    return { ...change, kind: "rename", from };
  };
  outcome.changes = outcome.changes.map(replacing);
  for (const path of waiting) outcome.changes.push({ kind: "delete", path });
  followMovedPages(movedPages, gone, migration);
}

/** The kinds of file that may name an image or a download. */
const MAY_NAME_FILES = /\.(?:jl|md|markdown|re?st|txt|tex|html|css|py|ipynb|sh|toml|ya?ml)$|\/Makefile$/i;

/** The originals of copies that a file which stays, such as the README or a test, still names. */
function stillNamed(obsolete: ReadonlySet<string>, migration: Migration): string[] {
  const { layout, outcome } = migration;
  const originals = outcome.changes.flatMap((change) =>
    change.kind === "copy" && obsolete.has(change.from) ? change.from : [],
  );
  if (originals.length === 0) return [];
  const files = filesSoFar(migration);
  const isOfNewSite = (path: string) => isInside(layout.siteRoot, path) || path === layout.makeFile;
  const texts = migration.files
    .list(layout.root)
    .filter((path) => MAY_NAME_FILES.test(path) && !obsolete.has(path) && !isOfNewSite(path))
    .map((path) => textOrNothing(path, files));
  return originals.filter((path) => {
    const names = [basename(path), encodeURI(basename(path))];
    return texts.some((text) => names.some((name) => text.includes(name)));
  });
}
