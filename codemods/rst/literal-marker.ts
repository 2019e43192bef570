import type { Location } from "../../src/core/location.js";
import type { RstNode } from "../../src/rst/nodes.js";
import { expandTabs, type RstPage } from "./page.js";

export type Paragraph = RstNode & { type: "paragraph"; end: Location };

/** Only indentation and list markers, as in `  * 1. `. They fix the margin of what follows them. */
export const FIXED_MARGIN = /^[ \t]*(?:(?:[-+*•‣⁃]|\(?(?:\d+|[a-zA-Z]+|#)[.)])[ \t]+)*$/;

/**
 * Whether a literal block can hang from this paragraph. It cannot from one line that follows a marker such as
 * `:field:` or `.. note::`, where the code itself would set the margin, and so be prose.
 */
export function takesLiteralMarker(node: RstNode | undefined, page: RstPage): node is Paragraph {
  if (node?.type !== "paragraph" || !node.end) return false;
  return node.end.line > node.at.line || FIXED_MARGIN.test(page.before(node.at));
}

/** Whether one more colon makes a literal marker that still shows this one. After a space, neither would be shown. */
export function endsInColon(line: string): boolean {
  return /[^\s:\\]:$/.test(line.trimEnd());
}

/** The number of columns that `prefix` takes. */
export function widthOf(prefix: string): number {
  return expandTabs(`${prefix}.`).length - 1;
}
