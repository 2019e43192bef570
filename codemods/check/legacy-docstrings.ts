import type { Diagnostic, RuleTable } from "../../src/core/diagnostic.js";
import type { Files } from "../../src/core/files.js";
import { addTo } from "../../src/core/groups.js";
import type { Packages } from "../../src/julia/package/packages.js";
import { type DocileRule, docileRules } from "../docile/rules.js";
import { docileWith } from "../docile.js";

/** A form that still works, and a mere effect of the rewrite. */
const NO_FAULTS: ReadonlySet<string> = new Set<DocileRule>(["doc-macro", "docile-arguments"]);

/** What `docile` would mend or warn of, by file. It judges a package as a whole. */
export function legacyDocstrings(
  packages: Packages,
  paths: readonly string[],
  files: Files,
): Map<string, Diagnostic[]> {
  const rules: RuleTable = docileRules;
  const byFile = new Map<string, Diagnostic[]>();
  // No rule is left out of the run, since what one leaves undone looks to the next like a need for Docile.
  for (const found of docileWith(packages, paths, files).diagnostics) {
    const rule = rules[found.rule];
    if (!rule || NO_FAULTS.has(found.rule)) continue;
    // The message of a note tells of the rewrite, and the rule's summary of the fault.
    const message = found.severity === "note" ? asClause(rule.summary) : found.message;
    addTo(byFile, found.file, { ...found, severity: "warning", message });
  }
  return byFile;
}

function asClause(sentence: string): string {
  return sentence.replace(/\.$/, "").replace(/^(?:A|The) /, (article) => article.toLowerCase());
}
