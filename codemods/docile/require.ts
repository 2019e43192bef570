import type { Rewrite } from "../../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection, reporter } from "../../src/core/diagnostic.js";
import { applyLfEdits, toLf } from "../../src/core/edits.js";
import { locator } from "../../src/core/location.js";
import { suppressions } from "../../src/core/suppression.js";
import { describeNeed, type Need } from "./needs.js";
import { docileRules } from "./rules.js";

/** A line may name systems first, as in `@unix Docile 0.4`. */
export const DOCILE_ENTRY = /^[ \t]*(?:@\S+[ \t]+)*Docile(?![^\s#]).*\n?/gm;

/** Takes Docile out of a REQUIRE file, unless there is a `need` for it. */
export function rewriteRequire(
  original: string,
  path: string,
  need: Need | undefined,
  selection: RuleSelection,
): Rewrite {
  const text = toLf(original);
  const locate = locator(path, text);
  const isSuppressed = suppressions(text);
  const diagnostics: Diagnostic[] = [];
  const rule = need ? "docile-in-use" : "docile-setup";
  const message = need ? `this stays, because ${describeNeed(need, path)}` : "nothing needs Docile any more";
  const edits = [...text.matchAll(DOCILE_ENTRY)].flatMap(({ 0: line, index: start }) => {
    if (!isSelected(rule, selection) || isSuppressed(rule, locate(start).line)) return [];
    reporter(docileRules, diagnostics)(rule, locate(start), message);
    return need ? [] : [{ start, end: start + line.length, text: "" }];
  });
  return { text: applyLfEdits(original, edits), diagnostics };
}
