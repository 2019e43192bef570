import { reporter } from "../../src/core/diagnostic.js";
import { selectFiles } from "../../src/core/files.js";
import { startOf } from "../../src/core/location.js";
import { isInside, relative } from "../../src/core/paths.js";
import { isForGitHubOnly } from "../../src/documenter/audience.js";
import { isMarkdown } from "../file-kinds.js";
import { migrateRules } from "./rules.js";
import type { Migration } from "./source.js";

const DOCUMENTATION = /^docs?\/(?!_?build\/|site\/)/;

/** Reports what the package wrote for Documenter or MkDocs, and the new site lacks. `used` is the source's. */
export function reportOtherSites({ layout, files, outcome: { diagnostics } }: Migration, used: ReadonlySet<string>) {
  const { root, siteRoot, makeFile } = layout;
  const report = reporter(migrateRules, diagnostics);
  if (files.kind(makeFile) === "file") {
    report("own-make-file", startOf(makeFile), "the package has a Documenter site already, whose settings would go");
  }
  const isLeftOut = (path: string) =>
    isMarkdown(path) &&
    DOCUMENTATION.test(relative(root, path)) &&
    !(isInside(siteRoot, path) || used.has(path) || isForGitHubOnly(path, files));
  for (const path of selectFiles([root], files, isLeftOut)) {
    report("page-left-out", startOf(path), "this page is not in the new site");
  }
}
