import type { Change } from "../../src/core/change.js";
import { type Diagnostic, reporter } from "../../src/core/diagnostic.js";
import { addTo } from "../../src/core/groups.js";
import { isInside, join } from "../../src/core/paths.js";
import { check } from "../check.js";
import { filesSoFar, sitePages } from "./changes.js";
import { originalLines } from "./in-place.js";
import { migrateRules } from "./rules.js";
import { textOrNothing } from "./search.js";
import type { Migration, SitePlan } from "./source.js";

/** What `check` finds only in a docstring that a page shows. It does no harm until then, and then fails the build. */
const LINK_RULES: readonly string[] = ["dangling-ref", "ambiguous-ref", "broken-local-link"];

/** Runs `check` on the site as it will be, and reports what the run has not, at the lines that it came from. */
export function checkSite({ modules }: SitePlan, migration: Migration): void {
  const { layout, outcome } = migration;
  const files = filesSoFar(migration);
  const source = join(layout.root, "src");
  const paths = [
    layout.makeFile,
    ...sitePages(migration),
    ...(modules.length > 0 && files.kind(source) === "folder" ? [source] : []),
  ];
  const report = reporter(migrateRules, outcome.diagnostics);
  const reported = new Map<string, number[]>();
  for (const { file, line, severity } of outcome.diagnostics) if (severity !== "note") addTo(reported, file, line);
  const origins = new Origins(migration);
  for (const found of check(paths, files, { disable: migration.options.disable }).diagnostics) {
    const isDocstring = isInside(source, found.file);
    if (found.severity === "note" || (isDocstring && !LINK_RULES.includes(found.rule))) continue;
    const { file, first, last, column } = origins.of(found);
    const at = { file, line: first, column };
    if (isDocstring) report("shown-docstring-link", at, found.message);
    else if (!reported.get(file)?.some((line) => line >= first && line <= last)) {
      report("fault-in-site", at, `${found.message} (${found.rule})`);
    }
  }
}

/** Finds the lines of the user's files that a place in the new site came from. */
class Origins {
  private readonly changes: Map<string, Change>;
  private readonly edited = new Map<string, number[]>();

  constructor(private readonly migration: Migration) {
    this.changes = new Map(migration.outcome.changes.map((change) => [change.path, change]));
  }

  of({ file, line, column }: Diagnostic): { file: string; first: number; last: number; column: number } {
    const change = this.changes.get(file);
    if (change?.kind === "create" && change.from && change.alignment) {
      const first = change.alignment.findLast(({ outputLine }) => outputLine <= line)?.sourceLine ?? 1;
      const next =
        change.alignment.find(({ sourceLine }) => sourceLine > first)?.sourceLine ?? Number.POSITIVE_INFINITY;
      return { file: change.from, first, last: next - 1, column: 1 };
    }
    if (change?.kind === "edit" && !this.edited.has(file)) {
      this.edited.set(file, originalLines(textOrNothing(file, this.migration.files), change.text));
    }
    const first = this.edited.get(file)?.[line - 1] ?? line;
    return { file, first, last: first, column };
  }
}
