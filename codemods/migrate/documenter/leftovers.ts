import { reporter } from "../../../src/core/diagnostic.js";
import { locator, startOf } from "../../../src/core/location.js";
import { join } from "../../../src/core/paths.js";
import { isBefore, type Release } from "../../../src/documenter/compat.js";
import { ifSound } from "../../../src/julia/errors.js";
import type { Migration } from "../source.js";
import { NEW_FRONT_END, VERSION_1 } from "./age.js";
import { upgradeRules } from "./rules.js";

/** Files that took the place of Documenter's own, with the release that ended that. */
const OVERRIDES: readonly [file: string, until: Release][] = [
  ["assets/documenter.css", NEW_FRONT_END],
  ["assets/documenter.js", NEW_FRONT_END],
  ["assets/search.js", VERSION_1],
];

/** Reports what served 0.x outside make.jl and Project.toml. `pages` is the folder of the site's sources. */
export function reportLeftovers(migration: Migration, pages: string, release: Release): void {
  const { files, outcome } = migration;
  if (isBefore(release, [0, 23])) reportSharedSetup(migration, pages);
  const report = reporter(upgradeRules, outcome.diagnostics);
  for (const [file, until] of OVERRIDES) {
    const path = join(pages, file);
    if (!isBefore(release, until) || !files.list(pages).includes(path)) continue;
    const message = "this file was written for the theme of Documenter 0.x; rewrite or delete it";
    report("upgrade-by-hand", startOf(path), message);
  }
}

/** Until 0.23, the `DocTestSetup` of a page also served the doctests in the docstrings that it showed. */
function reportSharedSetup({ layout, files, outcome }: Migration, pages: string): void {
  const holding = (folder: string, extension: string, pattern: RegExp) =>
    files.list(folder).filter((path) => path.endsWith(extension) && pattern.test(textOf(path)));
  const textOf = (path: string) => ifSound(() => files.read(path)) ?? "";
  const [page] = holding(pages, ".md", /DocTestSetup[\s\S]*```@(?:auto)?docs/);
  if (!page || holding(join(layout.root, "src"), ".jl", /```jldoctest/).length === 0) return;
  const at = locator(page, textOf(page))(textOf(page).indexOf("DocTestSetup"));
  const message =
    "this no longer applies to doctests in docstrings; set it for them with DocMeta.setdocmeta! in make.jl";
  reporter(upgradeRules, outcome.diagnostics)("upgrade-by-hand", at, message);
}
