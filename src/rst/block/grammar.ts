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

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/**
 * The constructs that their first line gives away. The first that matches is tried; all else starts as text.
 * A pattern is compiled when it is first tried, so `initials` spares a page those that it has no use for.
 */
const MARKED_BLOCKS: readonly { initials?: string; start: RegExp; read: BlockReader }[] = [
  { initials: " ", start: /^ /, read: readBlockQuote },
  { initials: "._", start: EXPLICIT_MARKER, read: readExplicitMarkup },
  { initials: "-+*•‣⁃", start: BULLET, read: readBulletList },
  { initials: `(#0123456789${LETTERS}${LETTERS.toUpperCase()}`, start: ENUMERATOR, read: readEnumeratedList },
  { initials: ":", start: FIELD_MARKER, read: readFieldList },
  { initials: "-+/", start: OPTION_MARKER, read: readOptionList },
  { initials: ">", start: /^>>>(?: |$)/, read: readDoctest },
  { initials: "|", start: LINE_MARKER, read: readLineBlock },
  { initials: "+", start: GRID_BORDER, read: readGridTable },
  { initials: "=", start: SIMPLE_TABLE_TOP, read: readSimpleTable },
  { start: ADORNMENT, read: readOverlineOrTransition },
];

const BY_INITIAL = new Map(
  MARKED_BLOCKS.flatMap(({ initials = "" }) => [...initials]).map((initial) => [
    initial,
    MARKED_BLOCKS.filter(({ initials }) => !initials || initials.includes(initial)),
  ]),
);

/** Most lines start with a word, which is no marker unless it enumerates. */
const WORD = /^[A-Za-z]+(?![A-Za-z.)])/;

function markedBlockOf(text: string) {
  if (WORD.test(text)) return undefined;
  const initial = text.charAt(0);
  const candidates = BY_INITIAL.get(initial) ?? MARKED_BLOCKS.filter(({ initials }) => !initials);
  return candidates.find(({ start }) => start.test(text));
}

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
    cursor.parser.countParts(2, line);
    for (const block of blocks) cursor.body.add(block);
    cursor.skipBlankLines();
  }
}

function readDoctest(cursor: Cursor, line: SourceLine): Block[] {
  return [{ type: "doctest_block", at: locationIn(line), value: linesText(cursor.takeWhile((text) => text !== "")) }];
}
