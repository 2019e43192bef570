import { displayWidth } from "../../core/width.js";
import type { SourceLine } from "../extension.js";
import { sliceLine } from "../lines.js";
import type { Block } from "../nodes.js";
import type { Cursor } from "./cursor.js";
import { traceGrid } from "./grid.js";
import { buildTable, type CellLayout, type TableLayout, tableAsText } from "./table.js";

export const GRID_BORDER = /^\+-[-+]+-\+$/;
const HEAD_BORDER = /^\+=[=+]+=\+$/;
const ANY_BORDER = /^\+[-=+]+$/;

export function readGridTable(cursor: Cursor, top: SourceLine): Block[] {
  const { parser } = cursor;
  const lines = cursor.takeWhile((text) => text.startsWith("+") || text.startsWith("|"));
  cursor.expectBlankLine("the table");
  const width = top.text.length;
  const uneven = lines.find(({ text }) => displayWidth(text) !== width);
  const headBorders = lines.flatMap(({ text }, index) => (HEAD_BORDER.test(text) ? [index] : []));
  const isWellFormed = !uneven && headBorders.length <= 1 && GRID_BORDER.test(lines.at(-1)?.text ?? "");
  const traced = isWellFormed ? traceGrid(lines, headBorders[0]) : undefined;
  if (traced) return [buildTable(traced, top, lines.length, parser)];

  const fault = "the borders do not line up";
  const guessed = splitAtBars(lines, top);
  if (!guessed) return [tableAsText(lines, top, fault, parser)];
  parser.report("malformed-table", uneven ?? top, `${fault}, so the cells are split at each "|"`);
  return [buildTable(guessed, top, lines.length, parser)];
}

/** The intent of a crooked table is plain if every line of text has one bar for each corner of the top border. */
function splitAtBars(lines: readonly SourceLine[], top: SourceLine): TableLayout | undefined {
  const widths = top.text.split("+").flatMap(({ length }) => (length > 0 ? [length] : []));
  const layout: TableLayout = { widths, headRows: 0, rows: [] };
  let row: CellLayout[] | undefined;
  for (const line of lines) {
    if (ANY_BORDER.test(line.text)) {
      if (line.text.includes("=") && line !== lines.at(-1)) layout.headRows ||= layout.rows.length;
      row = undefined;
      continue;
    }
    const bars = [...line.text.matchAll(/\|/g)].map(({ index }) => index);
    if (!line.text.endsWith("|")) bars.push(line.text.length);
    if (bars[0] !== 0 || bars.length !== widths.length + 1) return undefined;
    if (!row) {
      row = widths.map(() => ({ lines: [] }));
      layout.rows.push(row);
    }
    for (const [column, cell] of row.entries())
      cell.lines.push(sliceLine(line, (bars[column] ?? 0) + 1, bars[column + 1]));
  }
  return layout.rows.length > 0 ? layout : undefined;
}
