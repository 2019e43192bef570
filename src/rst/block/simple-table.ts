import { displayWidth, offsetsByColumn } from "../../core/width.js";
import type { ParserContext, SourceLine } from "../extension.js";
import { sliceLine } from "../lines.js";
import type { Block } from "../nodes.js";
import type { Cursor } from "./cursor.js";
import { buildTable, type CellLayout, limitCells, type TableLayout, tableAsText } from "./table.js";

export const SIMPLE_TABLE_TOP = /^=+ [ =]*=$/;
const BORDER = /^=[ =]*$/;
const SPAN_LINE = /^-[ -]*$/;

/** Display columns, from `start` up to `end`. */
interface Column {
  start: number;
  end: number;
}

/** The lines of a row, and the rule below them, which may join columns. */
interface RowLines {
  lines: SourceLine[];
  rule?: SourceLine;
}

export function readSimpleTable(cursor: Cursor, top: SourceLine): Block[] {
  const { parser } = cursor;
  const length = tableLength(cursor);
  if (length === undefined) {
    return [tableAsText(cursor.takeWhile(Boolean), top, "there is no bottom border", parser)];
  }
  const lines = cursor.take(length);
  cursor.expectBlankLine("the table");
  const columns = columnsOf(top);
  limitCells(columns.length * lines.length, top);
  return [buildTable(layOut(lines.slice(1), columns, parser), top, length, parser)];
}

/** A table ends at its third border, or at an earlier one with a blank line after it. */
function tableLength(cursor: Cursor): number | undefined {
  let length: number | undefined;
  for (let ahead = 1; cursor.peek(ahead); ahead++) {
    if (!BORDER.test(cursor.text(ahead))) continue;
    // A border of another length, after a gap, belongs to a later title or table.
    const isForeign = cursor.text(ahead).length !== cursor.text().length;
    if (isForeign && (cursor.text(ahead - 1) === "" || cursor.text(ahead - 2) === "")) break;
    if (length !== undefined || cursor.text(ahead + 1) === "") return ahead + 1;
    length = ahead + 1;
  }
  return length;
}

function columnsOf(rule: SourceLine): Column[] {
  return [...rule.text.matchAll(/[-=]+/g)].map(({ 0: run, index }) => ({ start: index, end: index + run.length }));
}

function layOut(lines: readonly SourceLine[], columns: readonly Column[], parser: ParserContext): TableLayout {
  const rows = groupRows(lines, columns[0]?.end ?? 0);
  const headRows = rows.slice(0, -1).findIndex(({ rule }) => rule?.text.startsWith("=")) + 1;
  const widths = columns.map(({ start, end }) => end - start);
  // Text may run past the last column's border, and widens it.
  const lastStart = columns.at(-1)?.start ?? 0;
  const lastWidth = lines.reduce((most, { text }) => Math.max(most, displayWidth(text) - lastStart), widths.pop() ?? 0);
  const cells = rows.map((row) => cutRow(row.lines, spansOf(row.rule, columns, parser), parser));
  return { widths: [...widths, lastWidth], headRows, rows: cells };
}

/** A row starts at text in the first column, or after a rule. */
function groupRows(lines: readonly SourceLine[], firstColumnEnd: number): RowLines[] {
  const rows: RowLines[] = [];
  let open: SourceLine[] = [];
  for (const line of lines) {
    if (BORDER.test(line.text) || SPAN_LINE.test(line.text)) {
      rows.push({ lines: open, rule: line });
      open = [];
    } else if (open.length > 0 && line.text.slice(0, firstColumnEnd).trim() !== "") {
      rows.push({ lines: open });
      open = [line];
    } else if (open.length > 0 || line.text !== "") {
      open.push(line);
    }
  }
  return rows;
}

type Span = Column & { morecols?: number };

/** The columns as `rule` joins them. A rule that does not fit the top border joins none. */
function spansOf(rule: SourceLine | undefined, columns: readonly Column[], parser: ParserContext): readonly Span[] {
  if (!rule) return columns;
  let next = 0;
  const spans = columnsOf(rule).map(({ start, end }): Span | undefined => {
    const first = next;
    while ((columns[next]?.end ?? Infinity) <= end) next++;
    const fits = columns[first]?.start === start && columns[next - 1]?.end === end;
    return fits ? { start, end, morecols: next - first - 1 } : undefined;
  });
  if (next === columns.length && spans.every((span) => span !== undefined)) return spans;
  parser.report("malformed-table", rule, "this rule does not line up with the table's top border");
  return columns;
}

function cutRow(lines: readonly SourceLine[], spans: readonly Span[], parser: ParserContext): CellLayout[] {
  const cells = spans.map(({ morecols }): CellLayout => ({ lines: [], morecols }));
  for (const line of lines) {
    const offsetOf = offsetsByColumn(line.text);
    let start = 0;
    let isCrooked = false;
    let index = 0;
    for (const span of spans) {
      const next = spans[index + 1];
      const margin = next ? line.text.slice(offsetOf(span.end), offsetOf(next.start)) : "";
      const hasTextInMargin = margin.trim() !== "";
      const border = Math.max(start, next ? offsetOf(span.end) : line.text.length);
      const end = hasTextInMargin || border === start ? endOfWord(line.text, border) : border;
      cells[index++]?.lines.push(sliceLine(line, start, end));
      isCrooked ||= hasTextInMargin;
      start = hasTextInMargin || !next ? end : Math.max(end, offsetOf(next.start));
    }
    if (isCrooked) parser.report("malformed-table", line, "text runs between two columns, and is cut at a space");
  }
  return cells;
}

/** The end of the word that straddles `offset`, or `offset` itself if none does. */
function endOfWord(text: string, offset: number): number {
  if (offset === 0 || text[offset - 1] === " ") return offset;
  const space = text.indexOf(" ", offset);
  return space < 0 ? text.length : space;
}
