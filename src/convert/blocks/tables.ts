import type { TableRow } from "mdast";
import type { Location } from "../../core/location.js";
import { nodesIn } from "../../markdown/walk.js";
import type { Entry, Row, Table } from "../../rst/nodes.js";
import type { Context } from "../context.js";
import { highlighted, joined, type MdBlock, type Phrase, paragraph } from "../mdast.js";
import { type Cell, cellLines, plainContent } from "./cells.js";
import { caption } from "./code.js";
import { htmlTable } from "./html-table.js";
import { isUnseenBlock } from "./unseen.js";

export function table(node: Table, context: Context): MdBlock[] {
  const outside: MdBlock[] = [];
  const toCell = (entry: Entry): Cell => {
    const only = entry.children.length === 1 ? entry.children[0] : undefined;
    // Nearly every cell is one paragraph, and a table can have many thousands.
    if (only?.type === "paragraph" && !only.names)
      return { entry, blocks: [paragraph(context.inlines(only.children))] };
    return { entry, blocks: withoutUnseen(context.nested(entry.children), outside) };
  };
  const convert = (row: Row) => row.children.map(toCell);
  const title = caption(node, node.title?.children, context);
  const rows = [...node.head, ...node.body].map(convert);
  const needsHtml = rows.some((row) => row.some(({ blocks }) => blocks.some(holdsCodeOrTable)));
  const written = needsHtml ? htmlTable(node, rows, context) : pipeTable(node, rows, context);
  return [...outside, ...title, written];
}

function holdsCodeOrTable(block: MdBlock): boolean {
  return block.type !== "paragraph" && nodesIn(block).some(({ type }) => type === "code" || type === "table");
}

/** Anchors, HTML comments and footnotes cannot stand in a cell, and need not. */
function withoutUnseen(blocks: MdBlock[], outside: MdBlock[]): MdBlock[] {
  return blocks.filter((block) => {
    if (isUnseenBlock(block) || block.type === "footnoteDefinition") {
      outside.push(block);
      return false;
    }
    if (block.type === "list") for (const item of block.children) item.children = withoutUnseen(item.children, outside);
    if (block.type === "blockquote" || block.type === "admonition")
      block.children = withoutUnseen(block.children, outside);
    return true;
  });
}

function pipeTable(node: Table, rows: Cell[][], context: Context): MdBlock {
  const grid = layOut(rows);
  const width = grid.reduce((most, row) => Math.max(most, row.length), node.columns.length);
  const changes = new Set<string>();
  const align = Array.from({ length: width }, (_, column) => node.columns[column]?.align ?? "left");
  const tableRow = (cells: (Phrase[] | undefined)[], source?: Location): TableRow => ({
    type: "tableRow",
    children: align.map((_, column) => ({ type: "tableCell", children: cells[column] ?? [] })),
    data: { source },
  });
  if (node.head.length > 1) changes.add("header rows after the first become bold rows");

  const hasStubs = node.columns.some(({ stub }) => stub);
  const children = grid.flatMap((row, index) => {
    const source = (node.head[index] ?? node.body[index - node.head.length])?.at;
    const plain = index >= node.head.length && !hasStubs ? row.map(plainContent) : undefined;
    if (plain && !plain.includes(undefined)) return tableRow(plain, source);
    const cells = align.map((_, column) => {
      const cell = row[column];
      if (!cell) return [];
      if (cell.entry.morecols || cell.entry.morerows) changes.add("the text of a spanning cell is in its first cell");
      const lines = cellLines(cell.blocks, changes);
      if (index === 0 && node.head.length > 0) return [joined(lines, " ")];
      return index < node.head.length || node.columns[column]?.stub ? lines.map(highlighted) : lines;
    });
    const height = cells.reduce((most, lines) => Math.max(most, lines.length), 1);
    const rowAt = (line: number) =>
      tableRow(
        cells.map((lines) => lines[line]),
        source,
      );
    return height === 1 ? rowAt(0) : Array.from({ length: height }, (_, line) => rowAt(line));
  });
  if (changes.size > 0) context.report("table-reshaped", node.at, [...changes].join("; "));
  return {
    type: "table",
    align,
    children: node.head.length > 0 ? children : [tableRow([]), ...children],
  };
}

/** Puts each cell in its column. The places that a span covers stay empty. */
function layOut(rows: Cell[][]): (Cell | undefined)[][] {
  const lastCoveredRow: number[] = [];
  return rows.map((cells, index) => {
    const row: (Cell | undefined)[] = [];
    let column = 0;
    for (const cell of cells) {
      while ((lastCoveredRow[column] ?? -1) >= index) column++;
      row[column] = cell;
      for (let spanned = 0; spanned <= (cell.entry.morecols ?? 0); spanned++) {
        lastCoveredRow[column++] = index + (cell.entry.morerows ?? 0);
      }
    }
    return row;
  });
}
