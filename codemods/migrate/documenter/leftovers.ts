import { reporter } from "../../../src/core/diagnostic.js";
import { locator, startOf } from "../../../src/core/location.js";
import { join, relative } from "../../../src/core/paths.js";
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

const CI_FILE = /^(?:\.travis\.yml|\.gitlab-ci\.yml|\.?appveyor\.yml|\.github\/workflows\/[^/]+\.ya?ml)$/;
/** `Pkg.pin("Documenter", v"0.19")`, `PackageSpec(name="Documenter", version="0.19")` or `add Documenter@0.27`. */
const OLD_INSTALL =
  /\bDocumenter\b["']?(?:@|, *(?:version *= *)?v?\\?")0\.\d+|\bPkg\.(?:clone|checkout)\(.*\bDocumenter\b/g;

/** Reports what served 0.x outside make.jl and Project.toml. `pages` is the folder of the site's sources. */
export function reportLeftovers({ layout, files, outcome }: Migration, pages: string, release: Release): void {
  const report = reporter(upgradeRules, outcome.diagnostics);
  for (const [file, until] of OVERRIDES) {
    const path = join(pages, file);
    if (!isBefore(release, until) || !files.list(pages).includes(path)) continue;
    report(
      "upgrade-by-hand",
      startOf(path),
      "this file was written for the theme of Documenter 0.x; rewrite or delete it",
    );
  }
  for (const path of files.list(layout.root).filter((path) => CI_FILE.test(relative(layout.root, path)))) {
    const text = ifSound(() => files.read(path)) ?? "";
    for (const { index } of text.matchAll(OLD_INSTALL)) {
      const advice = "remove it, and build with the docs environment on Julia 1.6 or later";
      report("upgrade-by-hand", locator(path, text)(index), `this step installs an old Documenter; ${advice}`);
    }
  }
}
