import type { Rewrite } from "../../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection, reporter } from "../../src/core/diagnostic.js";
import { applyLfEdits, type TextEdit, toLf } from "../../src/core/edits.js";
import { suppressions } from "../../src/core/suppression.js";
import { endsInColon, takesLiteralMarker } from "../rst/literal-marker.js";
import { RstPage } from "../rst/page.js";
import { tidyRules } from "./rules.js";

const RULE = "lone-literal-marker";
const LONE_MARKER = /^[ \t]*::[ \t]*$/m;

/** Joins each `text:` to the lone `::` below it. */
export function joinLiteralMarkers(original: string, path: string, selection: RuleSelection): Rewrite {
  const text = toLf(original);
  const diagnostics: Diagnostic[] = [];
  if (!isSelected(RULE, selection) || !LONE_MARKER.test(text)) return { text: original, diagnostics };

  const page = new RstPage(text, { file: path });
  const isSuppressed = suppressions(text);
  const edits: TextEdit[] = [];
  for (const { node, previous, table } of page.nodes) {
    if (node.type !== "literal_block" || table || !takesLiteralMarker(previous, page)) continue;
    const marker = page.nextFilledLine(previous.end.line);
    const isBetween = LONE_MARKER.test(page.line(marker)) && page.nextFilledLine(marker) === node.at.line;
    if (!isBetween || !endsInColon(page.line(previous.end.line))) continue;
    if ([previous.at.line, previous.end.line, marker].some((line) => isSuppressed(RULE, line))) continue;
    const start = page.offsetOf(previous.end) + 1;
    edits.push({ start, end: page.endOf(marker), text: ":" });
    const at = { file: path, line: marker, column: page.line(marker).indexOf(":") + 1 };
    reporter(tidyRules, diagnostics)(RULE, at, 'this "::" can join the colon above it');
  }
  return { text: applyLfEdits(original, edits), diagnostics };
}
