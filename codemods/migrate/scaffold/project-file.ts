import { attempt } from "../../../src/core/errors.js";
import { join } from "../../../src/core/paths.js";
import { boundIn, isBefore, type Release, tableIn } from "../../../src/documenter/compat.js";
import { isGeneratedMakeFile } from "../../../src/documenter/make-file.js";
import { DOCUMENTER_UUID, withEntries, withLocalSource } from "../../../src/documenter/project-files.js";
import { projectFileIn, readToml } from "../../../src/julia/package/root.js";
import { amend, filesSoFar, somePageHas } from "../changes.js";
import { textOrNothing } from "../search.js";
import type { Migration, SitePlan } from "../source.js";

/** Writes docs/Project.toml. Pkg rewrites this file, so one that exists only gains what it lacks. */
export function addProjectFile({ modules, settings }: SitePlan, migration: Migration): void {
  const { layout, options, outcome } = migration;
  const { name = "", uuid } = layout.juliaPackage ?? {};
  const files = filesSoFar(migration);
  const present = projectFileIn(layout.docs, files);
  if (present && !attempt(outcome.diagnostics, () => readToml(present, files))) return;
  const lacks = (dependency: string) => !Object.hasOwn(tableIn(present, "deps", files), dependency);
  const isLoaded = modules.some((module) => module.split(".")[0] === name) || options.doctests === true;
  const needed = oldestDocumenter(migration);
  const bound = boundIn(present, "Documenter", files);
  amend(present ?? join(layout.docs, "Project.toml"), migration, (before) => {
    let text = before;
    if (lacks("Documenter")) text = withEntries(text, "deps", { Documenter: DOCUMENTER_UUID });
    // A site with its own make.jl and project has its own way to load the package.
    if (uuid && isLoaded && lacks(name) && (settings || !present)) {
      text = withEntries(text, "deps", { [name]: uuid });
      if (!Object.hasOwn(tableIn(present, "sources", files), name)) text = withLocalSource(text, name);
    }
    if (bound && !isBefore(bound.oldest, needed)) return text;
    return withEntries(text, "compat", { Documenter: needed.join(".").replace(/\.0$/, "") });
  });
}

/** The first release that has all that the site uses. */
function oldestDocumenter(migration: Migration): Release {
  if (somePageHas("DocTestTeardown", migration) || somePageHas("teardown =", migration)) return [1, 9];
  const makeFile = textOrNothing(migration.layout.makeFile, filesSoFar(migration));
  return makeFile.includes("inventory_version") ? [1, 3] : [1, 0];
}

/** Whether Pkg must develop the package in the docs project before the site builds. */
export function needsPackage(migration: Migration): boolean {
  const { docs, juliaPackage } = migration.layout;
  if (juliaPackage?.uuid === undefined) return false;
  const files = filesSoFar(migration);
  return (
    !isGeneratedMakeFile(textOrNothing(migration.layout.makeFile, files)) ||
    Object.hasOwn(tableIn(projectFileIn(docs, files), "deps", files), juliaPackage.name)
  );
}
