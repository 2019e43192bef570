import type { AlignType, TableCell, TableRow } from "mdast";
import { stripped, type TextRange } from "../syntax.js";
import { readInline } from "./inline.js";
import type { BlockRule, Lines } from "./lines.js";

interface Row extends TextRange {
  cells: TextRange[];
}

const RULE_CELL = /^[-:]{3,}$/;

/** Short rows are filled, so a wide header over many of them would take quadratic memory. */
const CELLS_PER_CHARACTER = 10;

/** A header, a rule with as many cells, and at least one row. It ends at the first line without a `|`. */
export const table: BlockRule = (lines, offset) => {
  const header = splitRow(lines, offset);
  const rule = header && splitRow(lines, header.end);
  if (!header || !rule || rule.cells.length !== header.cells.length) return undefined;
  const dashes = rule.cells.map((cell) => lines.slice(cell));
  if (!dashes.every((cell) => RULE_CELL.test(cell))) return undefined;
  const rows = [header];
  let end = rule.end;
  for (let row = splitRow(lines, end); row; row = splitRow(lines, end)) {
    rows.push(row);
    end = row.end;
  }
  if (rows.length === 1) return undefined;
  if (rows.length * dashes.length > (end - offset) * CELLS_PER_CHARACTER) {
    lines.excerpt.refuse(offset, `a table of ${dashes.length} columns has ${rows.length} rows with hardly any cells`);
  }
  const children = rows.map((row) => readRow(lines, row, dashes.length));
  return lines.match({ type: "table", align: dashes.map(alignment), children }, offset, end);
};

function alignment(dashes: string): AlignType {
  if (!dashes.startsWith(":")) return "right";
  return dashes.endsWith(":") ? "center" : "left";
}

/** Spaces before the first `|` make an empty cell; spaces after the last do not. */
function splitRow(lines: Lines, start: number): Row | undefined {
  const end = lines.next(start);
  const line = lines.text.slice(start, end);
  if (!line.includes("|")) return undefined;
  const cells: TextRange[] = [];
  let cellStart = start;
  for (let index = line.indexOf("|"); index >= 0; index = line.indexOf("|", index + 1)) {
    if (line.charAt(index - 1) === "\\") continue;
    if (index > 0) cells.push(stripped(lines.text, cellStart, start + index));
    cellStart = start + index + 1;
  }
  if (cellStart === start) return undefined;
  const last = stripped(lines.text, cellStart, end);
  if (last.start < last.end) cells.push(last);
  return { start, end, cells };
}

/** A short row is filled with empty cells, and a long one loses the rest. */
function readRow(lines: Lines, row: Row, columns: number): TableRow {
  const { start, end } = stripped(lines.text, row.start, row.end);
  const children: TableCell[] = [];
  for (let column = 0; column < columns; column++) {
    children.push(readCell(lines, row.cells[column] ?? { start: end, end }));
  }
  return lines.excerpt.place({ type: "tableRow", children }, start, end);
}

/** `\|` becomes `|` before anything else is read, so in code too. */
function readCell(lines: Lines, cell: TextRange): TableCell {
  const content = lines.excerpt.inner();
  const source = lines.slice(cell);
  let start = cell.start;
  for (let index = source.indexOf("\\|"); index >= 0; index = source.indexOf("\\|", index + 1)) {
    content.copy(start, cell.start + index);
    start = cell.start + index + "\\".length;
  }
  content.copy(start, cell.end);
  return lines.excerpt.place({ type: "tableCell", children: readInline(content) }, cell.start, cell.end);
}
