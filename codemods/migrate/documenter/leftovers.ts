import { reporter } from "../../../src/core/diagnostic.js";
import { startOf } from "../../../src/core/location.js";
import { join } from "../../../src/core/paths.js";
import { isBefore, type Release } from "../../../src/documenter/compat.js";
import type { Migration } from "../source.js";
import { NEW_FRONT_END, VERSION_1 } from "./age.js";
import { oldInstalls } from "./ci-installs.js";
import { upgradeRules } from "./rules.js";

/** Files that took the place of Documenter's own, with the release that ended that. */
const OVERRIDES: readonly [file: string, until: Release][] = [
  ["assets/documenter.css", NEW_FRONT_END],
  ["assets/documenter.js", NEW_FRONT_END],
  ["assets/search.js", VERSION_1],
];

/** Reports what served 0.x outside make.jl and Project.toml. `pages` is the folder of the site's sources. */
export function reportLeftovers({ layout, files, outcome }: Migration, pages: string, release: Release): void {
  const report = reporter(upgradeRules, outcome.diagnostics);
  for (const [file, until] of OVERRIDES) {
    const path = join(pages, file);
    if (!isBefore(release, until) || !files.list(pages).includes(path)) continue;
    const message = "this file was written for the theme of Documenter 0.x; rewrite or delete it";
    report("upgrade-by-hand", startOf(path), message);
  }
  for (const { at } of oldInstalls(layout.root, files)) {
    const advice = "remove it, and build with the docs environment on Julia 1.6 or later";
    report("upgrade-by-hand", at, `this step installs an old Documenter; ${advice}`);
  }
}
