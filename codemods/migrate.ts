import type { Outcome } from "../src/core/change.js";
import { UsageError } from "../src/core/errors.js";
import type { Files } from "../src/core/files.js";
import { lastChanges } from "../src/core/overlay.js";
import { checkSite } from "./migrate/check-site.js";
import { juliaSources, mendDocuments, mendSources } from "./migrate/in-place.js";
import { findLayout } from "./migrate/layout.js";
import { AFTER_ERROR, lateFlags, nextSteps, rerunSteps, withoutDocstrings } from "./migrate/next-steps.js";
import { asksForDocstrings, type MigrateOptions } from "./migrate/options.js";
import { reportOtherSites } from "./migrate/other-sites.js";
import { reportOldCommands } from "./migrate/publish/old-commands.js";
import { publish, redirectPages } from "./migrate/publish/publish.js";
import { findRepository } from "./migrate/publish/repository.js";
import { removeObsolete } from "./migrate/replace.js";
import { keepUsersSite } from "./migrate/rerun.js";
import { addScaffold } from "./migrate/scaffold/scaffold.js";
import type { Migration, SitePlan } from "./migrate/source.js";
import { chooseSource, describeFinding } from "./migrate/sources.js";

export type { MigrateOptions };

/** Takes the package in `folder` from its legacy documentation to docstrings and a Documenter site in docs/. */
export function migrate(folder: string, files: Files, options: MigrateOptions = {}): Outcome {
  const outcome: Outcome = { changes: [], diagnostics: [], files: [] };
  const layout = findLayout(folder, files, outcome.diagnostics);
  const repository = findRepository(layout, files, options);
  const deploys = repository !== undefined && options.deploy !== false;
  // If Project.toml cannot be read, any site would be the wrong one.
  if (!hasErrors(outcome)) run({ layout, files, options, repository, deploys, outcome });
  outcome.files = [...new Set(outcome.files)];
  // Half a site would be in the way of the next try.
  return hasErrors(outcome) ? { ...outcome, changes: [], nextSteps: [AFTER_ERROR] } : outcome;
}

function run(migration: Migration): void {
  const { layout, options, outcome } = migration;
  const found = chooseSource(migration);
  const sources = juliaSources(migration);
  if (!found && layout.site === "none" && sources.length === 0) {
    throw new UsageError(`no manual and no Julia source in ${layout.root}`);
  }
  mendSources(sources, migration);
  const plan = found ? found.source.plan(found.path, migration) : emptySite(migration);
  const hint = layout.site === "ours" ? lateFlags(plan, options) : plan?.hint;
  outcome.found = [describeFinding(found, layout), hint].filter(Boolean).join(" ");
  outcome.changes = lastChanges([...outcome.changes, ...(plan?.changes ?? [])]);
  const startsOver = options.force && plan !== undefined;
  if (layout.site === "ours" && !startsOver) revisitSite(plan ?? { changes: [], modules: [] }, migration);
  else if (plan) completeSite(plan, migration);
  else if (layout.site === "none") mendDocuments(new Set(), migration);
}

function completeSite(plan: SitePlan, migration: Migration): void {
  const { layout, options, repository, deploys, outcome } = migration;
  const used = new Set([plan.untouched ?? [], plan.obsolete ?? []].flat());
  // A source that upgrades a site mends and checks its pages itself.
  const isNewSite = plan.settings !== undefined && layout.site !== "ours";
  if (isNewSite) mendDocuments(used, migration);
  addScaffold(plan, migration);
  const publishing = repository && deploys ? publish(plan, repository, migration) : undefined;
  if (isNewSite) reportOtherSites(migration, used);
  reportOldCommands(plan, migration);
  if (plan.settings) checkSite(plan, migration);
  if (options.replace) removeObsolete(plan, migration);
  outcome.nextSteps = nextSteps(plan, publishing, migration);
}

/** On a site that an earlier run wrote, only what a flag asks for is done. */
function revisitSite(plan: SitePlan, migration: Migration): void {
  const { options, repository, deploys, outcome } = migration;
  // The pages are compared with those that the first run wrote.
  redirectPages(plan, { ...migration, outcome: { ...outcome, diagnostics: [] } });
  const kept = keepUsersSite(plan, migration);
  const publishing = repository && deploys && options.repo ? publish(plan, repository, migration) : undefined;
  if (options.replace && kept.length === 0) removeObsolete(plan, migration);
  outcome.nextSteps = rerunSteps(kept, plan, publishing, migration);
}

/** A package with no documentation at all gets a site of one page. */
function emptySite({ layout, options }: Migration): SitePlan | undefined {
  const { site, juliaPackage } = layout;
  if (site !== "none" || !juliaPackage) return undefined;
  if (asksForDocstrings(options)) return { changes: [], settings: {}, modules: [juliaPackage.name] };
  return { changes: [], settings: {}, modules: [], ...withoutDocstrings(layout) };
}

function hasErrors({ diagnostics }: Outcome): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
