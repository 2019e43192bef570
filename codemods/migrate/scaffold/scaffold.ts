import { basename, join } from "../../../src/core/paths.js";
import { withBuildIgnored } from "../../../src/documenter/project-files.js";
import { amend } from "../changes.js";
import type { Migration, SitePlan } from "../source.js";
import { addMakeFile } from "./make-file.js";
import { addProjectFile } from "./project-file.js";
import { addRedirects } from "./redirects.js";

/** Adds what Documenter needs around the pages. A site that has its own make.jl gains only what it lacks. */
export function addScaffold(plan: SitePlan, migration: Migration): void {
  const { layout, files } = migration;
  if (plan.settings) addMakeFile(plan, plan.settings, migration);
  if (plan.settings) addRedirects(plan.oldAddresses, migration);
  addProjectFile(plan, migration);
  // docs/.gitignore may cover these already.
  const isCovered = (path: string) =>
    files.kind(join(layout.docs, ".gitignore")) === "file" &&
    (files.isGitIgnored?.(join(layout.root, path.replace(/\/$/, "/index.html"))) ?? false);
  amend(join(layout.root, ".gitignore"), migration, (text) => withBuildIgnored(text, basename(layout.docs), isCovered));
}
