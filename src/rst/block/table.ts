import { FileError } from "../../core/errors.js";
import { LIMITS } from "../../core/limits.js";
import type { Location } from "../../core/location.js";
import type { ParserContext, SourceLine } from "../extension.js";
import { dedent, linesText, locationIn, trimBlankLines, trimLine } from "../lines.js";
import type { Block, Entry, Row, Table } from "../nodes.js";

/** A table whose cells are cut out but not parsed yet. */
export interface TableLayout {
  widths: number[];
  headRows: number;
  rows: CellLayout[][];
}

export interface CellLayout {
  lines: SourceLine[];
  morecols?: number;
  morerows?: number;
}

/** Short rows are filled up, so a small source can stand for a huge table. */
export function limitCells(count: number, { file, line, column }: Location): void {
  if (count <= LIMITS.tableCells) return;
  throw new FileError("limit-exceeded", { file, line, column }, `the table has more than ${LIMITS.tableCells} cells`);
}

export function buildTable(layout: TableLayout, top: SourceLine, height: number, parser: ParserContext): Table {
  const { widths, headRows, rows } = layout;
  const built = rows.map((cells): Row => {
    const children = cells.map((cell) => buildEntry(cell, locationIn(top), parser));
    return { type: "row", at: children[0]?.at ?? locationIn(top), children };
  });
  const columns = widths.map((colwidth) => ({ colwidth }));
  const [head, body] = [built.slice(0, headRows), built.slice(headRows)];
  const drawing = { firstLine: top.line, lastLine: top.line + height - 1 };
  return { type: "table", at: locationIn(top), columns, head, body, drawing };
}

export function buildEntry({ lines, morecols, morerows }: CellLayout, table: Location, parser: ParserContext): Entry {
  const content = lines.length === 1 && lines[0]?.text ? [trimLine(lines[0])] : trimBlankLines(dedent(lines));
  const first = content[0] ?? lines[0];
  const entry: Entry = { type: "entry", at: first ? locationIn(first) : table, children: parser.parseBlocks(content) };
  if (morecols) entry.morecols = morecols;
  if (morerows) entry.morerows = morerows;
  return entry;
}

/** What is left of a table whose cells cannot be told apart. */
export function tableAsText(
  lines: readonly SourceLine[],
  top: SourceLine,
  fault: string,
  parser: ParserContext,
): Block {
  parser.report("malformed-table", top, `${fault}, so the table is kept as preformatted text`);
  return { type: "literal_block", at: locationIn(top), language: "text", value: linesText(lines) };
}
