import type { Outcome } from "../../src/core/change.js";
import { reporter } from "../../src/core/diagnostic.js";
import type { Files } from "../../src/core/files.js";
import { startOf } from "../../src/core/location.js";
import { isInside, relative } from "../../src/core/paths.js";
import { selectForJulia } from "../fences/audience.js";
import { isMarkdown } from "../file-kinds.js";
import type { Layout } from "./layout.js";
import { migrateRules } from "./rules.js";

const DOCUMENTATION = /^docs?\/(?!_?build\/|site\/)/;

/** Reports what the package wrote for Documenter or MkDocs, and the new site lacks. `used` is what the manual reads. */
export function reportOtherSites(
  { root, siteRoot, makeFile }: Layout,
  manualRoot: string | undefined,
  used: ReadonlySet<string>,
  files: Files,
  { diagnostics }: Outcome,
): void {
  const report = reporter(migrateRules, diagnostics);
  if (files.kind(makeFile) === "file") {
    report("own-make-file", startOf(makeFile), "the package has a Documenter site already, whose settings would go");
  }
  // Within a manual, Sphinx's settings say which Markdown is a page.
  const isInManual = (path: string) => manualRoot !== undefined && manualRoot !== root && isInside(manualRoot, path);
  const isLeftOut = (path: string) =>
    isMarkdown(path) &&
    DOCUMENTATION.test(relative(root, path)) &&
    !(isInside(siteRoot, path) || isInManual(path) || used.has(path));
  for (const path of selectForJulia([root], files, isLeftOut)) {
    report("page-left-out", startOf(path), "this page is not in the new site");
  }
}
