import type { Change } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import type { Files } from "../../../src/core/files.js";
import { dirname, isInside, join } from "../../../src/core/paths.js";
import { readBuildScript } from "../../../src/documenter/build-script.js";
import { isBefore } from "../../../src/documenter/compat.js";
import type { ErrorClass } from "../../../src/documenter/keywords.js";
import { isPageOf } from "../../../src/documenter/site-root.js";
import type { Migration } from "../source.js";
import { type Age, HTML_BY_DEFAULT } from "./age.js";
import type { HtmlOption } from "./html.js";
import { upgradeRules } from "./rules.js";
import { unknowableChecks } from "./unknowns.js";

/** What a site needs, besides new keywords, to build with Documenter 1. */
export interface Allowances {
  failing: ErrorClass[];
  html: HtmlOption[];
  changes: Change[];
  /** The page for the remaining docstrings, from the folder of the pages. */
  newPage?: string;
}

export const NO_ALLOWANCES: Allowances = { failing: [], html: [], changes: [] };

/** Judges the site in `files` as Documenter 1 would. `tolerated` are the checks that only warned before. */
export function tryBuild(files: Files, tolerated: readonly ErrorClass[], age: Age, migration: Migration): Allowances {
  const { layout, outcome } = migration;
  const report = reporter(upgradeRules, outcome.diagnostics);
  const script = readBuildScript(files.read(layout.makeFile), layout.makeFile, files);
  const folder = join(dirname(script.path), script.source);
  const pages = files.list(folder).filter((path) => isPageOf({ folder, script }, path));
  const sources = outcome.files.filter((path) => path.endsWith(".jl") && isInside(join(layout.root, "src"), path));
  const doubts = unknowableChecks(
    { script, pages, sources, hasOldSyntax: isBefore(age.release, HTML_BY_DEFAULT) },
    files,
  );
  const failing = [...doubts].filter(([name]) => tolerated.includes(name));
  for (const [name, at] of failing)
    report("check-only-warns", at, `:${name} is in warnonly: only a build can tell whether it passes`);
  return { failing: failing.map(([name]) => name), html: [], changes: [] };
}
