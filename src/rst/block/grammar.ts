import type { SourceLine } from "../extension.js";
import { linesText, locationIn } from "../lines.js";
import type { Block } from "../nodes.js";
import type { BlockReader, Cursor } from "./cursor.js";
import { readDefinitionList } from "./definition-list.js";
import { ENUMERATOR, readEnumeratedList } from "./enumerated-list.js";
import { EXPLICIT_MARKER, readExplicitMarkup } from "./explicit.js";
import { readFence } from "./fence.js";
import { GRID_BORDER, readGridTable } from "./grid-table.js";
import { LINE_MARKER, readLineBlock } from "./line-block.js";
import { BULLET, FIELD_MARKER, OPTION_MARKER, readBulletList, readFieldList, readOptionList } from "./lists.js";
import { readParagraph } from "./paragraph.js";
import { readBlockQuote } from "./quote.js";
import { readSession } from "./session.js";
import { readSimpleTable, SIMPLE_TABLE_TOP } from "./simple-table.js";
import { ADORNMENT, readOverlineOrTransition, readUnderlinedTitle } from "./titles.js";

/** The constructs that their first line gives away. The first that matches is tried; all else starts as text. */
const MARKED_BLOCKS: readonly { start: RegExp; read: BlockReader }[] = [
  { start: /^ /, read: readBlockQuote },
  { start: EXPLICIT_MARKER, read: readExplicitMarkup },
  { start: BULLET, read: readBulletList },
  { start: ENUMERATOR, read: readEnumeratedList },
  { start: FIELD_MARKER, read: readFieldList },
  { start: OPTION_MARKER, read: readOptionList },
  { start: /^>>>(?: |$)/, read: readDoctest },
  { start: LINE_MARKER, read: readLineBlock },
  { start: GRID_BORDER, read: readGridTable },
  { start: SIMPLE_TABLE_TOP, read: readSimpleTable },
  { start: ADORNMENT, read: readOverlineOrTransition },
];

/** Most lines start with a word, which is no marker unless it enumerates. */
const WORD = /^[A-Za-z]+(?![A-Za-z.)])/;

const markedBlockOf = (text: string) =>
  WORD.test(text) ? undefined : MARKED_BLOCKS.find(({ start }) => start.test(text));
const isUnmarked = (text: string) => markedBlockOf(text) === undefined;

/** Whether a line that stands alone is a paragraph and no more, as in most cells and list items. */
export function isLoneParagraph({ text }: SourceLine, prompt: string | undefined): boolean {
  return text !== "" && !text.endsWith("::") && !(prompt && text.startsWith(prompt)) && isUnmarked(text);
}

/** Reads all of the cursor's lines into its body. */
export function readBlocks(cursor: Cursor): void {
  cursor.skipBlankLines();
  for (let line = cursor.peek(); line; line = cursor.peek()) {
    const blocks =
      readFence(cursor, line) ??
      (line.text.startsWith(" ") ? readSession(cursor, line) : undefined) ??
      markedBlockOf(line.text)?.read(cursor, line) ??
      readUnderlinedTitle(cursor, line) ??
      readSession(cursor, line) ??
      readDefinitionList(cursor, line, isUnmarked) ??
      readParagraph(cursor, line);
    for (const block of blocks) cursor.body.add(block);
    cursor.skipBlankLines();
  }
}

function readDoctest(cursor: Cursor, line: SourceLine): Block[] {
  return [{ type: "doctest_block", at: locationIn(line), value: linesText(cursor.takeWhile((text) => text !== "")) }];
}
