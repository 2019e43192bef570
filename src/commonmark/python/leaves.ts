import type { AlignType, Heading, TableRow } from "mdast";
import {
  findLine,
  isBlank,
  type NumberedLine,
  type PythonBlockReader,
  type PythonBlockRule,
  sliceLine,
  textAt,
} from "./reader.js";

const DEPTHS = [1, 2, 3, 4, 5, 6] as const;
/** `[label]: address "Title"`. The address may stand on the next line. */
const LINK_DEFINITION = /^ {0,3}\[([^[\]]+)\]: *\n? *(\S+)(?: *\n? *(?:"(.*)"|'(.*)'|\((.*)\)))? *(?=\n|$)/;
/** `*[HTML]: Hyper Text Markup Language` */
const ABBREVIATION = /^\*\[([^\]]+)\] ?:/;
/** One cell of `|:---|---:|`. */
const RULE_CELL = /^ *(:?)-+(:?) *$/;
/** An escape, a code span or a bar: only the last ends a cell. */
const CELL_PART = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|\|/g;

/** Three or more of `-`, `*` or `_`, with at most two spaces after each. */
export const isRule = (text: string) => /^ {0,3}([-*_])(?: {0,2}\1){2,}$/.test(text.trimEnd());

/** `#Title` needs no space. `#12` at the start of a line was a heading too, but its author meant an issue. */
export function startsHeading(text: string, { dialect }: PythonBlockReader): boolean {
  return (dialect.features.has("spacedHeadings") ? /^#{1,6} / : /^#(?!\d+(?:[ ,:;)]|\.? *$))/).test(text);
}

export const hashHeading: PythonBlockRule = (lines, start, reader) => {
  const line = lines[start];
  if (!line || !startsHeading(line.text, reader)) return undefined;
  const level = /^#{1,6}/.exec(line.text)?.[0].length ?? 1;
  // "C#" and "F#" keep their sign.
  const end = line.text.search(/(?<![\\#]|\b[CF])#+ *$|$/);
  return { blocks: [heading(level, sliceLine(line, level, end), reader)], end: start + 1 };
};

export const underlinedHeading: PythonBlockRule = (lines, start, reader) => {
  const [line, underline] = [lines[start], textAt(lines, start + 1)];
  if (!line || !/^[=-]+ *$/.test(underline)) return undefined;
  return { blocks: [heading(underline.startsWith("=") ? 1 : 2, line, reader)], end: start + 2 };
};

function heading(level: number, line: NumberedLine, reader: PythonBlockReader): Heading {
  return { type: "heading", depth: DEPTHS[level - 1] ?? 6, children: reader.inline([line]) };
}

export const rule: PythonBlockRule = (lines, start) =>
  isRule(textAt(lines, start)) ? { blocks: [{ type: "thematicBreak" }], end: start + 1 } : undefined;

function definitionAt(lines: readonly NumberedLine[], start: number): RegExpExecArray | null {
  const first = textAt(lines, start);
  return /^ {0,3}\[/.test(first) ? LINK_DEFINITION.exec(`${first}\n${textAt(lines, start + 1)}`) : null;
}

export function startsDefinition(
  lines: readonly NumberedLine[],
  start: number,
  { dialect }: PythonBlockReader,
): boolean {
  return (
    definitionAt(lines, start) !== null ||
    (dialect.features.has("abbreviations") && ABBREVIATION.test(textAt(lines, start)))
  );
}

export const definition: PythonBlockRule = (lines, start, reader) => {
  const line = lines[start];
  if (!line || !startsDefinition(lines, start, reader)) return undefined;
  const [written = "", label, url = "", ...titles] = definitionAt(lines, start) ?? [];
  if (label !== undefined) reader.define("link", label, url.replace(/^<|>$/g, ""), titles.find(Boolean));
  else
    reader.report(
      "unconverted-markdown",
      line.at,
      "Documenter has no abbreviations, so this one's meaning is left out",
    );
  return { blocks: [], end: start + written.split("\n").length };
};

function cellsOf(line: NumberedLine): NumberedLine[] {
  const bars = [...line.text.matchAll(CELL_PART)].flatMap((match) => (match[0] === "|" ? match.index : []));
  const cells = [-1, ...bars].map((bar, index) => sliceLine(line, bar + 1, bars[index]));
  return cells.filter(({ text }, index) => !isBlank(text) || (index > 0 && index < cells.length - 1));
}

/** The alignment of each column, if a table starts here. */
export function tableColumns(lines: readonly NumberedLine[], start: number): AlignType[] | undefined {
  const second = lines[start + 1];
  if (!second || !/^[ |:-]*$/.test(second.text) || !second.text.includes("|") || !textAt(lines, start).includes("|"))
    return undefined;
  const marks = cellsOf(second).map(({ text }) => RULE_CELL.exec(text));
  if (marks.length === 0 || marks.includes(null)) return undefined;
  return marks.map((mark) => (mark?.[2] ? (mark[1] ? "center" : "right") : "left"));
}

export const table: PythonBlockRule = (lines, start, reader) => {
  const align = tableColumns(lines, start);
  if (!align) return undefined;
  const end = findLine(
    lines,
    start + 2,
    (text) => isBlank(text) || (!text.includes("|") && startsHeading(text, reader)),
  );
  const children = lines
    .slice(start, end)
    .filter((_, index) => index !== 1)
    .map(
      (line): TableRow => ({
        type: "tableRow",
        children: cellsOf(line).map((cell) => ({ type: "tableCell", children: reader.inline([cell]) })),
        data: { source: line.at },
      }),
    );
  return { blocks: [{ type: "table", align, children }], end };
};
