import { insert, type TextEdit } from "../../../src/core/edits.js";
import type { LiteralBlock, RstNode } from "../../../src/rst/nodes.js";
import { endsInColon, FIXED_MARGIN, type Paragraph, takesLiteralMarker, widthOf } from "../../rst/literal-marker.js";
import type { RstPage } from "../../rst/page.js";
import { lineRange, shiftLines } from "./fault.js";

export type RstFence = LiteralBlock & Required<Pick<LiteralBlock, "fence" | "end">>;

interface Context {
  previous: RstNode | undefined;
  /** The line that opens the block, if not `::`. */
  directive: string | undefined;
  /** The next block is a fence that is mended too. */
  isFollowedByFence: boolean;
}

const CODE_INDENT = 4;

/** The edits that turn a fence into indented code. */
export function toLiteralBlock(fence: RstFence, page: RstPage, context: Context): TextEdit[] {
  const paragraph = introduction(fence, context.previous, page);
  const isInListAbove = paragraph && paragraph !== context.previous;
  const ownMargin = page.indentOf(fence.end.line) - fence.fence.closingIndent;
  const margin = isInListAbove ? widthOf(page.before(paragraph.at)) : ownMargin;
  const first = page.nextFilledLine(fence.at.line);
  const last = page.previousFilledLine(fence.end.line);
  const needsBlankLine = !page.isBlank(fence.end.line + 1) && !context.isFollowedByFence;
  return [
    { ...opening(fence, paragraph, context.directive, margin, page), end: page.startOf(first) },
    ...shiftLines(page, lineRange(first, last), margin + CODE_INDENT),
    { start: page.endOf(last), end: page.endOf(fence.end.line), text: needsBlankLine ? "\n" : "" },
    ...(context.isFollowedByFence ? [] : setApart(fence, margin, page)),
  ];
}

/** The paragraph that leads to the fence. GitHub users indent a list item's code by guess, or not at all. */
function introduction({ at, fence }: RstFence, previous: RstNode | undefined, page: RstPage): Paragraph | undefined {
  let last = previous;
  while (last?.type === "bullet_list" || last?.type === "enumerated_list") last = last.children.at(-1)?.children.at(-1);
  if (!takesLiteralMarker(last, page) || page.nextFilledLine(last.end.line) !== at.line) return undefined;
  if (last === previous) return last;
  const isTied = fence.openingIndent > 0 || last.end.line === at.line - 1 || /:\s*$/.test(page.line(last.end.line));
  return isTied && FIXED_MARGIN.test(page.before(last.at)) ? last : undefined;
}

/** What takes the place of all from the fence's first line, or from the end of its paragraph, up to the code. */
function opening(
  { at }: RstFence,
  paragraph: Paragraph | undefined,
  directive: string | undefined,
  margin: number,
  page: RstPage,
): Omit<TextEdit, "end"> {
  const ownLine = `${" ".repeat(margin)}${directive ?? "::"}\n\n`;
  if (page.before(at).trim() !== "") return { start: page.offsetOf(at), text: ownLine.trimStart() };
  if (!paragraph) {
    const above = page.previousFilledLine(at.line);
    const isAnnounced = page.line(above).trim() === "::" && page.indentOf(above) === margin;
    const line = isAnnounced ? above : at.line;
    return { start: page.startOf(line), text: (page.isBlank(line - 1) ? "" : "\n") + ownLine };
  }
  // If the paragraph ends in `::`, its own text stops short of that.
  const start = page.offsetOf(paragraph.end) + 1;
  const text = page.text.slice(page.startOf(paragraph.end.line), start);
  if (directive || (text.endsWith(":") && !endsInColon(text))) return { start, text: `\n\n${ownLine}` };
  return { start, text: endsInColon(text) ? ":\n\n" : " ::\n\n" };
}

/** Keeps indented text below the fence from becoming part of the code. */
function setApart({ fence, end }: RstFence, margin: number, page: RstPage): TextEdit[] {
  const next = page.nextFilledLine(end.line);
  const level = page.indentOf(end.line);
  if (fence.closingIndent === 0 || page.indentOf(next) !== level) {
    return page.indentOf(next) > margin ? [insert(page.startOf(next), `${" ".repeat(margin)}..\n\n`)] : [];
  }
  // Text that is level with an indented fence was carried along with it, as by pasting.
  let last = next;
  while (page.indentOf(page.nextFilledLine(last)) >= level) last = page.nextFilledLine(last);
  return shiftLines(page, lineRange(next, last), margin);
}
