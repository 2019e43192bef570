import { toLf } from "../core/edits.js";
import type { Location } from "../core/location.js";
import type { SourceLine } from "./extension.js";

const SPACE = 32;
const SEPARATOR = /[\u2028\u2029]/;

/** The lines of `text` as the parser wants them: tabs expanded, and no space at the end. */
export function toSourceLines(text: string, file: string, firstLine = 1, tabWidth = 8): SourceLine[] {
  // NUL marks an escape inside the inline parser.
  const texts = toLf(text)
    .replace(/[\v\f]/g, " ")
    .replaceAll("\0", "\uFFFD")
    .split("\n");
  if (texts.at(-1) === "") texts.pop();
  const lines = texts.map((raw, index) => {
    const line = { file, line: firstLine + index, column: 1, text: raw.trimEnd() };
    return tabWidth > 0 && line.text.includes("\t") ? expandTabs(line, tabWidth) : line;
  });
  return SEPARATOR.test(text) ? lines.flatMap(splitAtSeparators) : lines;
}

/** Unicode's separators end a line for docutils, but not for an editor, so the parts share a line number. */
function splitAtSeparators(line: SourceLine): SourceLine[] {
  let start = 0;
  return line.text.split(SEPARATOR).map(({ length }) => {
    start += length + 1;
    return sliceLine(line, start - length - 1, start - 1);
  });
}

function expandTabs(line: SourceLine, tabWidth: number): SourceLine {
  const columns: number[] = [];
  let text = "";
  let column = 1;
  let position = 0;
  for (const character of line.text) {
    const isTab = character === "\t";
    const shown = isTab ? " ".repeat(tabWidth - (position % tabWidth)) : character;
    for (let unit = 0; unit < shown.length; unit++) columns.push(column);
    text += shown;
    column += character.length;
    position += isTab ? shown.length : 1;
  }
  columns.push(column);
  return { ...line, text, columns };
}

export function linesText(lines: readonly SourceLine[]): string {
  return lines.length === 1 ? (lines[0]?.text ?? "") : lines.map((line) => line.text).join("\n");
}

/** Where the character at `offset` of the line's text stands in its file. */
export function locationIn(line: SourceLine, offset = 0): Location {
  return { file: line.file, line: line.line, column: line.columns?.[offset] ?? line.column + offset };
}

export function endOfLine(line: SourceLine): Location {
  return locationIn(line, line.text.length - 1);
}

export function sliceLine(line: SourceLine, start: number, end?: number): SourceLine {
  if (line.text === "" || (start === 0 && end === undefined)) return line;
  const text = end === undefined ? line.text.slice(start) : line.text.slice(start, end).trimEnd();
  const slice = { file: line.file, line: line.line, column: line.column + start, text };
  if (!line.columns) return slice;
  const columns = line.columns.slice(start, start + text.length + 1);
  return { ...slice, column: columns[0] ?? slice.column, columns };
}

/** As in docutils, an indent starts with a plain space, and may go on with others, such as no-break spaces. */
export function indentOf(text: string): number {
  return text.charCodeAt(0) === SPACE ? text.length - text.trimStart().length : 0;
}

export function trimLine(line: SourceLine): SourceLine {
  return sliceLine(line, indentOf(line.text));
}

/** The lines without the indent that they share. */
export function dedent(lines: readonly SourceLine[]): SourceLine[] {
  let shared = Infinity;
  for (const { text } of lines) if (text !== "") shared = Math.min(shared, indentOf(text));
  return lines.map((line) => sliceLine(line, shared));
}

/** The lines without blank ones at either end. */
export function trimBlankLines(lines: readonly SourceLine[]): SourceLine[] {
  let start = 0;
  let end = lines.length;
  while (start < end && lines[start]?.text === "") start++;
  while (end > start && lines[end - 1]?.text === "") end--;
  return lines.slice(start, end);
}
