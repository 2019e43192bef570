import type { Outcome } from "../src/core/change.js";
import { UsageError } from "../src/core/errors.js";
import type { Files } from "../src/core/files.js";
import { lastChanges } from "../src/core/overlay.js";
import { juliaSources, mendDocuments, mendSources } from "./migrate/in-place.js";
import { findLayout } from "./migrate/layout.js";
import { nextSteps } from "./migrate/next-steps.js";
import type { MigrateOptions } from "./migrate/options.js";
import { reportOtherSites } from "./migrate/other-sites.js";
import { findRepository } from "./migrate/publish/repository.js";
import { withRemovals } from "./migrate/replace.js";
import { addScaffold } from "./migrate/scaffold/scaffold.js";
import { reportShownLinks } from "./migrate/shown-links.js";
import type { Migration, SitePlan } from "./migrate/source.js";
import { chooseSource } from "./migrate/sources.js";

export type { MigrateOptions };

/** Takes the package in `folder` from its legacy documentation to docstrings and a Documenter site in docs/. */
export function migrate(folder: string, files: Files, options: MigrateOptions = {}): Outcome {
  const outcome: Outcome = { changes: [], diagnostics: [], files: [] };
  const layout = findLayout(folder, files, outcome.diagnostics);
  // If Project.toml cannot be read, any site would be the wrong one.
  if (hasErrors(outcome)) return outcome;
  const repository = findRepository(layout, files, options);
  const deploys = repository !== undefined && options.deploy !== false;
  const migration: Migration = { layout, files, options, repository, deploys, outcome };
  const found = chooseSource(migration);
  const sources = juliaSources(migration);
  if (!found && layout.site === "none" && sources.length === 0) {
    throw new UsageError(`no manual and no Julia source in ${layout.root}`);
  }

  mendSources(sources, migration);
  const plan = found ? found.source.plan(found.path, migration) : emptySite(migration);
  outcome.changes = lastChanges([...outcome.changes, ...(plan?.changes ?? [])]);
  const used = new Set([plan?.untouched ?? [], plan?.obsolete ?? []].flat());
  // A later run could no longer tell these from the pages that the first one wrote, and the files that they quote.
  if (layout.site !== "ours") mendDocuments(used, migration);
  if (plan) {
    addScaffold(plan, migration);
    outcome.changes = lastChanges(outcome.changes);
    if (plan.settings && layout.site !== "ours") reportOtherSites(migration, used);
    if (plan.modules.length > 0) reportShownLinks(layout, sources, files, outcome);
    if (options.replace && !hasErrors(outcome)) outcome.changes = withRemovals(outcome.changes, plan.obsolete ?? []);
    outcome.nextSteps = nextSteps(plan, migration);
  }
  return { ...outcome, files: [...new Set(outcome.files)] };
}

/** A package with no documentation at all gets a site of one page. */
function emptySite({ layout: { site, juliaPackage, makeFile }, options }: Migration): SitePlan | undefined {
  if (site !== "none" || !juliaPackage) return undefined;
  if ((options.api ?? "keep") !== "keep") return { changes: [], settings: {}, modules: [juliaPackage.name] };
  const advice = `To show the docstrings, load the package in ${makeFile} and add an @autodocs block.`;
  return { changes: [], settings: {}, modules: [], nextSteps: [advice] };
}

function hasErrors({ diagnostics }: Outcome): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
