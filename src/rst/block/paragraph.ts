import type { ParserContext, SourceLine } from "../extension.js";
import { endOfLine, indentOf, linesText, locationIn, sliceLine, trimBlankLines } from "../lines.js";
import type { Block } from "../nodes.js";
import type { Cursor } from "./cursor.js";
import { opensFence } from "./fence.js";
import { leavesStrayColon, opensListBelowProse } from "./slips.js";

const QUOTING_CHARACTER = /^[!-/:-@[-`{-~]/;

/** A paragraph, and the literal block that a closing `::` announces. */
export function readParagraph(cursor: Cursor, first: SourceLine): Block[] {
  const lines = cursor.takeWhile(
    (text, ahead) =>
      ahead === 0 ||
      (text !== "" && !text.startsWith(" ") && !opensFence(cursor, ahead) && !opensListBelowProse(cursor, ahead)),
  );
  const next = cursor.peek();
  const last = lines.at(-1) ?? first;
  if (next?.text && !opensFence(cursor, 0)) reportRunOn(cursor, last, next);
  if (!endsWithLiteralMarker(last.text)) return [paragraph(cursor.parser, first, lines)];

  // "text::" keeps one colon; "text ::" and a lone "::" keep none.
  const isStray = leavesStrayColon(cursor, last.text);
  if (isStray)
    cursor.parser.report("slip-mended", endOfLine(last), 'the colon that "::" leaves after a full stop is dropped');
  const kept = trimBlankLines(lines.with(-1, sliceLine(last, 0, isStray || /(?:^| )::$/.test(last.text) ? -2 : -1)));
  const blocks = kept.length > 0 ? [paragraph(cursor.parser, first, kept)] : [];
  return blocks.concat(readLiteralBlock(cursor, last));
}

function reportRunOn({ parser }: Cursor, last: SourceLine, next: SourceLine): void {
  const at = locationIn(next, indentOf(next.text));
  if (!next.text.startsWith(" ")) {
    parser.report("slip-mended", at, "a list is read as one, though it has no blank line before it");
    return;
  }
  const isMeantAsBlock = last.text.endsWith("::") || (last.text.endsWith(":") && /^ +(?:[-*+]|1\.) /.test(next.text));
  const report = isMeantAsBlock ? parser.reportHarmless : parser.report;
  report("unexpected-indent", at, "this line is indented more than the paragraph above it");
}

export function paragraph(parser: ParserContext, first: SourceLine, lines: readonly SourceLine[]): Block {
  const children = parser.parseInlineLines(lines);
  return { type: "paragraph", at: locationIn(first), end: endOfLine(lines.at(-1) ?? first), children };
}

function endsWithLiteralMarker(text: string): boolean {
  if (!text.endsWith("::")) return false;
  let backslashes = 0;
  while (text[text.length - 3 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 0;
}

function readLiteralBlock(cursor: Cursor, announcer: SourceLine): Block[] {
  cursor.skipBlankLines();
  if (!cursor.text().startsWith(" ") && opensFence(cursor, 0)) return [];
  // Without an indent, a block is still literal if its lines all start with the same punctuation.
  const quote = QUOTING_CHARACTER.exec(cursor.text())?.[0];
  const lines = quote ? cursor.takeWhile((text) => text.startsWith(quote)) : trimBlankLines(cursor.takeIndented());
  if (!lines[0]) {
    const at = locationIn(announcer, announcer.text.length - 2);
    cursor.parser.report("missing-literal-block", at, 'no indented block follows "::"');
    return [];
  }
  cursor.expectBlankLine("the literal block");
  return [{ type: "literal_block", at: locationIn(lines[0]), value: linesText(lines) }];
}
