import type { Outcome } from "../../src/core/change.js";
import { reporter } from "../../src/core/diagnostic.js";
import { toLf } from "../../src/core/edits.js";
import type { Files } from "../../src/core/files.js";
import { afterWrites } from "../../src/core/overlay.js";
import { isInside, join } from "../../src/core/paths.js";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { ifSound } from "../../src/julia/errors.js";
import { scanJulia } from "../../src/julia/scan.js";
import { sourceFindings } from "../check/findings.js";
import type { CheckRule } from "../check/rules.js";
import { Sites } from "../check/sites.js";
import { originalLines } from "./in-place.js";
import type { Layout } from "./layout.js";
import { migrateRules } from "./rules.js";

/** What `check` finds only in a docstring that a page shows. */
const LINK_RULES: ReadonlySet<string> = new Set<CheckRule>(["dangling-ref", "ambiguous-ref", "broken-local-link"]);

/** A bad link in a docstring does no harm until a site shows it. Then it fails the build. */
export function reportShownLinks({ root }: Layout, sources: readonly string[], files: Files, outcome: Outcome): void {
  const report = reporter(migrateRules, outcome.diagnostics);
  const migrated = afterWrites(files, outcome.changes);
  const sites = new Sites(migrated, new Set([root]));
  const findingsIn = (text: string, file: string) =>
    sourceFindings(text, findDocstrings(scanJulia(text, file)), file, sites);
  for (const file of sources.filter((path) => isInside(join(root, "src"), path))) {
    const findings = ifSound(() => findingsIn(toLf(migrated.read(file)), file)) ?? [];
    const faults = findings.filter(({ rule }) => LINK_RULES.has(rule));
    const origins = faults.length > 0 ? originalLines(files.read(file), migrated.read(file)) : [];
    for (const { line, column, message } of faults) {
      report("shown-docstring-link", { file, line: origins[line - 1] ?? line, column }, message);
    }
  }
}
