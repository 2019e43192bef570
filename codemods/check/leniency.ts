import type { Diagnostic } from "../../src/core/diagnostic.js";
import type { BuildScript } from "../../src/documenter/build-script.js";
import type { ErrorClass } from "../../src/documenter/keywords.js";
import type { MarkdownRule } from "../fences/rules.js";
import type { CheckRule } from "./rules.js";

/** Documenter's class of error for each rule, which a build script may turn into a warning. */
export const ERROR_CLASS_OF: Partial<Record<string, ErrorClass>> = {
  "dangling-ref": "cross_references",
  "ambiguous-ref": "cross_references",
  "misplaced-id": "cross_references",
  "broken-local-link": "cross_references",
  "unpaired-footnote": "footnote",
  "invalid-doctest": "doctest",
  "doctest-escape": "doctest",
  "unresolved-docs": "docs_block",
  "duplicate-docs": "docs_block",
  "duplicate-autodocs": "autodocs_block",
  "invalid-autodocs": "autodocs_block",
  "unknown-current-module": "meta_block",
  "missing-docs": "missing_docs",
  "block-syntax": "parse_error",
  "eval-result": "eval_block",
} satisfies Partial<Record<CheckRule, ErrorClass>>;

/** Julia passes these on as text, and a second renderer may read them as GitHub does. */
const LEFT_TO_RENDERER: ReadonlySet<string> = new Set<CheckRule | MarkdownRule>([
  "bare-url",
  "github-alert",
  "front-matter",
  "broken-fragment",
]);

/** The findings as they matter to the build that `script` runs. `isTested` tells whether it runs a certain doctest. */
export function underScript(
  findings: Diagnostic[],
  script: BuildScript | undefined,
  isTested: (found: Diagnostic) => boolean = () => true,
): Diagnostic[] {
  return findings
    .filter(({ rule }) => !(script?.writesMarkdown && LEFT_TO_RENDERER.has(rule)))
    .map((found) => {
      const errorClass = ERROR_CLASS_OF[found.rule];
      const passes = errorClass && (script?.tolerates(errorClass) || (errorClass === "doctest" && !isTested(found)));
      return passes ? { ...found, severity: "warning" } : found;
    });
}
