import type { Outcome } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import { lastChanges, noteReads } from "../../../src/core/overlay.js";
import { isInside, relative } from "../../../src/core/paths.js";
import { placeApi } from "../../api.js";
import { convertSite } from "../../rst2md.js";
import { adoptMarkdown } from "../markdown-pages.js";
import { copyAsEdited, reportQuotedEdits } from "../quoted.js";
import { migrateRules } from "../rules.js";
import type { LegacySource, Migration, SitePlan } from "../source.js";
import { findManualRoot, manualAt } from "./find-manual.js";
import { loadManual } from "./load-manual.js";
import { navigation } from "./navigation.js";
import { obsoleteFiles } from "./own-files.js";

export const sphinxSource: LegacySource = { description: "a Sphinx manual", detect: findManualRoot, plan };

function plan(root: string, migration: Migration): SitePlan | undefined {
  const { layout, files, options } = migration;
  const { siteRoot, juliaPackage } = layout;
  const manual = manualAt(root, layout, files, migration.outcome.diagnostics);
  if (!manual) return undefined;
  // `--api move` builds on the edits of the docstrings.
  const outcome: Outcome = { ...migration.outcome, changes: [...migration.outcome.changes] };
  const quoted = new Set<string>();
  const { site, master, katex } = loadManual(manual, siteRoot, noteReads(files, quoted), options, outcome);
  for (const path of manual.requested) outcome.files.push(path);
  const { drafts, modules } = placeApi(site, () => juliaPackage, files, options, outcome);
  convertSite(site, siteRoot, { ...options, replace: false }, outcome, drafts);
  adoptMarkdown(site.project, siteRoot, options, outcome);
  reportQuotedEdits(quoted, outcome);
  copyAsEdited(outcome);

  const changes = lastChanges(outcome.changes).filter((change) => !migration.outcome.changes.includes(change));
  const pageFiles = [...changes.map(({ path }) => path), ...files.list(siteRoot)]
    .filter((path) => isInside(siteRoot, path) && path.endsWith(".md"))
    .map((path) => relative(siteRoot, path));
  const { config } = site.project;
  return {
    changes,
    modules,
    settings: {
      sitename: config.project?.trim() || undefined,
      authors: config.author,
      version: config.release ?? config.version,
      pages: navigation(site, master, new Set(pageFiles), reporter(migrateRules, outcome.diagnostics)),
      macros: katex.macros,
    },
    obsolete: obsoleteFiles(root, layout.root, changes, files),
    untouched: [...quoted, ...(root === layout.root ? [] : files.list(root))],
  };
}
