import { applyEdits, insert, type TextEdit } from "../../../src/core/edits.js";
import { lastAtMost } from "../../../src/core/location.js";
import { displayWidth, offsetsByColumn } from "../../../src/core/width.js";
import { textOf } from "../../../src/rst/tree.js";
import type { Placed, RstPage } from "../../rst/page.js";
import { lineRange, type RstFault } from "./fault.js";

type Drawing = NonNullable<Placed["table"]>;

/** One line of one cell, or of one stretch of a rule. */
interface Stretch {
  /** Offsets in the page. A border, or the gap between two columns, starts at `end`. */
  start: number;
  end: number;
  /** The indexes of the column borders that it passes, and last of the one that ends it. */
  borders: number[];
  fill: string;
  /** Columns between its text and its border. */
  padding: number;
  endsLine: boolean;
  /** Columns that its edits add. */
  growth: number;
}

/** Makes room for the edits in a table: from a cell's padding if that is enough, else by widening its column. */
export function refitTable(drawing: Drawing, findings: RstFault[], page: RstPage): RstFault[] {
  const edits = findings.flatMap((finding) => finding.edits);
  const fitting = realign(drawing, edits, page);
  const last = findings.at(-1);
  if (last && fitting && keepsCells(drawing, edits.concat(fitting), page)) {
    return findings.with(-1, { ...last, edits: last.edits.concat(fitting) });
  }
  const remedy = "; its table cannot be realigned, so mend it by hand";
  return findings.map((finding) => ({ ...finding, message: finding.message + remedy, edits: [] }));
}

function realign({ firstLine, lastLine }: Drawing, edits: readonly TextEdit[], page: RstPage): TextEdit[] | undefined {
  const lines = lineRange(firstLine, lastLine);
  if (lines.some((line) => page.line(line).includes("\t"))) return undefined;
  const isGrid = page.line(firstLine).trimEnd().endsWith("+");
  const borders = isGrid ? gridBorders(lines, page) : simpleBorders(page.line(firstLine));
  const stretches = lines.flatMap((line) => stretchesOf(line, borders, isGrid, page));
  const starts = stretches.map(({ start }) => start);
  for (const { start, end, text } of edits) {
    const stretch = stretches[lastAtMost(starts, start)];
    if (stretch && end <= stretch.end) stretch.growth += displayWidth(text) - displayWidth(page.text.slice(start, end));
  }

  const widening = borders.map(() => 0);
  for (const { borders, padding, growth } of stretches) {
    if (growth <= padding) continue;
    const gap = isGrid && padding > 0 ? 1 : 0;
    const border = borders.at(-1) ?? 0;
    widening[border] = Math.max(widening[border] ?? 0, growth - padding + gap);
  }
  return stretches.flatMap(({ end, borders, fill, endsLine, growth }): TextEdit[] => {
    const change = borders.reduce((sum, border) => sum + (widening[border] ?? 0), -growth);
    if (change === 0 || (endsLine && fill === " ")) return [];
    return [change > 0 ? insert(end, fill.repeat(change)) : { start: end + change, end, text: "" }];
  });
}

/** The display columns of all corners. */
function gridBorders(lines: readonly number[], page: RstPage): number[] {
  const columns = lines.flatMap((line) => {
    const text = page.line(line);
    return Array.from(text.matchAll(/(?<=[-=][-=])\+/g), ({ index }) => displayWidth(text.slice(0, index)));
  });
  return [...new Set(columns)].sort((a, b) => a - b);
}

/** Where each column ends. The last has no end: its text may run on. */
function simpleBorders(top: string): number[] {
  return Array.from(top.matchAll(/= +(?==)/g), ({ index }) => index + 1);
}

function stretchesOf(line: number, borders: readonly number[], isGrid: boolean, page: RstPage): Stretch[] {
  const text = page.line(line).trimEnd();
  const offsetOf = offsetsByColumn(text);
  const isRule = /^[ =]+$|^[ -]+$/.test(text);
  const stretches: Stretch[] = [];
  let start = 0;
  let passed: number[] = [];
  for (const [index, column] of borders.entries()) {
    const end = offsetOf(column);
    passed.push(index);
    const border = text.charAt(end);
    if (!(isGrid ? border === "|" || border === "+" : border === " " || border === "")) continue;
    const endsLine = border === "";
    const last = text.charAt(end - 1);
    const fill = (isGrid ? border === "+" : isRule) && (last === "-" || last === "=") ? last : " ";
    const offset = page.startOf(line);
    const written = text.slice(start, end).trimEnd().length;
    const padding = endsLine ? column - displayWidth(text) : end - start - written;
    stretches.push({ start: offset + start, end: offset + end, borders: passed, fill, padding, endsLine, growth: 0 });
    if (endsLine) break;
    [start, passed] = [end + 1, []];
  }
  return stretches;
}

/** Reads the table before and after, to see that each cell has its shape and its words. */
function keepsCells({ firstLine, lastLine }: Drawing, edits: readonly TextEdit[], page: RstPage): boolean {
  const offset = page.startOf(firstLine);
  const source = page.text.slice(offset, page.endOf(lastLine));
  const shifted = edits.map(({ start, end, text }) => ({ start: start - offset, end: end - offset, text }));
  const summary = ({ nodes, diagnostics }: RstPage) => {
    const faults = diagnostics.filter(({ rule }) => rule === "malformed-table").length;
    const cells = nodes.flatMap(({ node }) =>
      node.type === "entry" ? [[node.morecols, node.morerows, textOf(node).replace(/[^\p{L}\p{N}]/gu, "")]] : [],
    );
    return faults === 0 && cells.length > 0 ? JSON.stringify(cells) : undefined;
  };
  const before = summary(page.withText(source));
  return before !== undefined && before === summary(page.withText(applyEdits(source, shifted)));
}
