import { insert } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import { type MarkdownFault, warning } from "./fault.js";
import { marginOf, type PageLine } from "./lines.js";
import type { JuliaPage } from "./page.js";
import { coverage, ofType } from "./spans.js";
import { UNKNOWN } from "./unknown.js";

/** `|---|:-:|`, below the header. */
const RULE = /^[ \t>]*(?=[^|]*\|)(?=[^-]*-)[-|: \t]+$/;
/** A code span, or a formula with no blank at its edges, such as `$|x|$`. */
const VERBATIM = /(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)|(?<![\\$])\$(?![\s$])[^$`]+(?<![\s\\])\$(?!\d)/g;
const PIPE = /(?<!\\)\|/g;

interface Row {
  start: number;
  /** Without its margin. */
  text: string;
  columns: number;
}

/** The rows of each table that the author meant, header included, that have more cells than its rule. */
function overlongRows({ text, lines, spans }: JuliaPage): Row[] {
  if (!/-[: ]*\||\|[: ]*-/.test(text)) return [];
  const isInTable = coverage(ofType(spans, "table", "paragraph"));
  const rows: Row[] = [];
  let columns = 0;
  for (const [index, line] of lines.entries()) {
    const below = lines[index + 1];
    if (!line.text.includes("|") || !isInTable(line.start + marginOf(line).length)) columns = 0;
    else if (columns === 0 && below && RULE.test(below.text)) columns = cellsOf(contentOf(below)).length;
    const content = columns > 0 ? contentOf(line) : "";
    if (columns > 0 && cellsOf(content).length > columns)
      rows.push({ start: line.end - content.length, text: content, columns });
  }
  return rows;
}

const contentOf = (line: PageLine) => line.text.slice(marginOf(line).length);

function cellsOf(row: string): string[] {
  const cells = row.trimEnd().split(PIPE);
  return cells.slice(cells[0] === "" ? 1 : 0, cells.at(-1) === "" ? -1 : undefined);
}

/** A `|` ends a cell even in code or a formula, and Julia drops the cells for which the table has no column. */
export function extraCells(page: JuliaPage): MarkdownFault[] {
  return overlongRows(page).flatMap((row) => escapePipes(row) ?? droppedCells(row));
}

/** The edit is sure if it leaves the row with just the cells that it should have. */
function escapePipes({ start, text, columns }: Row): MarkdownFault | undefined {
  const spans = [...text.matchAll(VERBATIM)].filter(([span]) => span.search(PIPE) >= 0);
  const pipes = spans.flatMap(({ 0: span, index }) => [...span.matchAll(PIPE)].map((pipe) => index + pipe.index));
  if (!spans[0] || cellsOf(text).length - pipes.length !== columns) return undefined;
  const message = `Julia ends the cell at the | in ${quoted(spans[0][0])}, so the row has too many cells`;
  const edits = pipes.map((pipe) => insert(start + pipe, "\\"));
  return { rule: "pipe-in-cell", offset: start + spans[0].index, message, edits };
}

function droppedCells({ start, text, columns }: Row): MarkdownFault[] {
  const dropped = cellsOf(text).slice(columns).join("|").trim();
  if (/^[|\s]*$/.test(dropped) || text.includes(UNKNOWN)) return [];
  const message = `this row has more cells than its table has columns, so Julia has no place for ${quoted(dropped)}`;
  return [warning("dropped-cell", start, message)];
}
