import type { SourceLine } from "../extension.js";
import { dedent, indentOf, linesText, locationIn, trimBlankLines } from "../lines.js";
import type { Block } from "../nodes.js";
import type { Cursor } from "./cursor.js";

/** The marks of prose that goes on after a session. */
const MARKUP = /``|^ *\.\. |::$/;

export function opensSession({ parser }: Cursor, { text }: SourceLine): boolean {
  const { prompt } = parser.options;
  return prompt !== undefined && text.startsWith(prompt, indentOf(text));
}

/** A session that was pasted without `::`. As prose, its lines would run together and its marks be read as markup. */
export function readSession(cursor: Cursor, line: SourceLine): Block[] | undefined {
  if (!opensSession(cursor, line)) return undefined;
  const indent = indentOf(line.text);
  const start = cursor.index;
  // Output can hold blank lines, so an indented block is taken whole.
  const lines = indent > 0 ? trimBlankLines(cursor.takeIndented()) : cursor.takeWhile((text) => text !== "");
  if (lines.some(({ text }) => MARKUP.test(text))) {
    cursor.index = start;
    return undefined;
  }
  const at = locationIn(line, indent);
  cursor.parser.reportHarmless("unmarked-code", at, 'a session with no "::" before it is read as a code block');
  return [{ type: "literal_block", at, value: linesText(dedent(lines)) }];
}
