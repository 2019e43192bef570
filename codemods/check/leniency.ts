import type { Diagnostic } from "../../src/core/diagnostic.js";
import type { BuildScript } from "../../src/documenter/build-script.js";
import type { MarkdownRule } from "../fences/rules.js";
import type { CheckRule } from "./rules.js";

/** Documenter's classes of error, which a build script may turn into warnings. */
const ERROR_CLASSES: Partial<Record<string, string>> = {
  "dangling-ref": "cross_references",
  "ambiguous-ref": "cross_references",
  "misplaced-id": "cross_references",
  "broken-local-link": "cross_references",
  "unpaired-footnote": "footnote",
  "invalid-doctest": "doctest",
} satisfies Partial<Record<CheckRule, string>>;

/** Julia passes these on as text, and a second renderer may read them as GitHub does. */
const LEFT_TO_RENDERER: ReadonlySet<string> = new Set<CheckRule | MarkdownRule>([
  "bare-url",
  "github-alert",
  "broken-fragment",
]);

/** The findings as they matter to the build that `script` runs. */
export function underScript(findings: Diagnostic[], script: BuildScript | undefined): Diagnostic[] {
  if (!script) return findings;
  return findings
    .filter(({ rule }) => !(script.writesMarkdown && LEFT_TO_RENDERER.has(rule)))
    .map((found) => {
      const errorClass = ERROR_CLASSES[found.rule];
      return errorClass && script.tolerates(errorClass) ? { ...found, severity: "warning" } : found;
    });
}
