import { insert, type TextEdit } from "../../../src/core/edits.js";
import { widthOf } from "../../rst/literal-marker.js";
import type { RstPage } from "../../rst/page.js";
import { HIDDEN_BREAK, lineRange, type RstFault, type RstSettings, setIndent, shiftLines } from "./fault.js";

// An editor that indents automatically adds the indent of each pasted line to that of the line above it.

/** `  - `, `2. ` or `(#) `: the indent, the marker with its blanks, and the number. */
const MARKER = /^(\s*)((?:[-+*]|\(?(\d+|#)[.)])\s+)(?=\S)/;
const FENCE = /^\s*(`{3,}|~{3,})[^`]*$/;
/** Markup whose own indentation has a meaning: `text::`, `.. note::`, `>>>`, a table or a `:field:`. */
const LAID_OUT = /::\s*$|^\s*(?:\.\.(?:\s|$)|>>>|\| |\+-|==|:\w[^:`]*:(?:\s|$))/;

/** A paragraph, or the first one of a list item. */
interface Run {
  lines: number[];
  indents: number[];
  marker?: { text: string; width: number; number?: number };
}

/** Straightens a list whose lines, and perhaps its later items and what follows it, step ever further right. */
export function staircases(page: RstPage, { isWanted }: RstSettings): RstFault[] {
  const findings: RstFault[] = [];
  let doneUpTo = 0;
  for (const { node, table } of page.nodes) {
    if (node.type !== "list_item" || table || node.at.line <= doneUpTo || page.before(node.at).trim() !== "") continue;
    const item = runAt(node.at.line, page);
    if (!item.marker || !(isStaircase(item, page) || hasDriftedSuccessor(item, page))) continue;
    const found = { rule: "staircase-indent", offset: page.offsetOf(node.at) } as const;
    const { edits, lastLine } = straighten(item, page);
    const message = "the lines of this list step ever further right";
    if (!edits)
      findings.push({ ...found, message: `${message}, and hold other markup; align them by hand`, edits: [] });
    else if (edits.length > 0 && isWanted(found)) findings.push({ ...found, message, edits });
    doneUpTo = lastLine;
  }
  return findings;
}

function runAt(first: number, page: RstPage): Run {
  const continues = (line: number) =>
    !page.isBlank(line) &&
    page.indentOf(line) >= page.indentOf(line - 1) &&
    !MARKER.test(page.line(line)) &&
    !FENCE.test(page.line(line));
  const lines = [first];
  while (continues(first + lines.length)) lines.push(first + lines.length);
  const indents = lines.map((line) => page.indentOf(line));
  const [, indent = "", text, label] = MARKER.exec(page.line(first)) ?? [];
  if (text === undefined) return { lines, indents };
  const width = widthOf(indent + text) - widthOf(indent);
  return { lines, indents, marker: { text: text.trim(), width, number: label ? Number(label) : undefined } };
}

const climbs = (indents: readonly number[]) => indents.every((indent, index) => indent > (indents[index - 1] ?? -1));

function isStaircase({ lines, indents, marker }: Run, page: RstPage): boolean {
  const [margin = 0, second = 0] = indents;
  const announces = lines.slice(0, -1).some((line) => page.line(line).trimEnd().endsWith(":"));
  // If the second line is indented too far, a few lines are a valid term and its definition.
  const least = second > margin + (marker?.width ?? 0) ? 4 : 3;
  return lines.length >= least && climbs(indents) && (!announces || lines.length > 4);
}

/** Item 2 stands inside item 1. */
function hasDriftedSuccessor(item: Run, page: RstPage): boolean {
  const next = runAt(page.nextFilledLine(item.lines.at(-1) ?? 0), page);
  const isCarriedAlong = item.lines.length > 1 && (next.indents[0] ?? 0) >= (item.indents.at(-1) ?? 0);
  return isCarriedAlong && isNextNumber(item, next) && (next.indents[0] ?? 0) > (item.indents[0] ?? 0);
}

function isNextNumber(item: Run | undefined, { marker }: Run): boolean {
  return marker?.number !== undefined && marker.number - 1 === item?.marker?.number;
}

const styleOf = (run: Run | undefined) => run?.marker?.text.replace(/\d+/, "1");

/** No edits if the drifted lines hold markup whose indentation cannot be told from the drift. */
function straighten(first: Run, page: RstPage): { edits?: TextEdit[]; lastLine: number } {
  const margin = first.indents[0] ?? 0;
  const edits: TextEdit[][] = [];
  let item: Run | undefined;
  let isClear = true;
  let lastLine = 0;
  const textColumn = () => margin + (item?.marker?.width ?? 0);

  for (let run: Run | undefined = first; run; run = nextDrifted(lastLine, item, first, page)) {
    const [line = 0, ...rest] = run.lines;
    const closing = closingFenceOf(line, page);
    const isSibling = run.marker && styleOf(run) === styleOf(item);
    if (line === lastLine + 1 && run !== first && !isSibling) edits.push([insert(page.startOf(line), "\n")]);
    if (closing) {
      edits.push(setIndent(page, line, textColumn()), shiftLines(page, lineRange(line + 1, closing - 1), textColumn()));
      edits.push(setIndent(page, closing, textColumn()));
      lastLine = closing;
      continue;
    }
    // A list of another style may be nested in the item, or follow the list.
    isClear &&= !(run.marker && item && !isSibling) && !FENCE.test(page.line(line));
    isClear &&= !run.lines.some((line) => LAID_OUT.test(page.line(line)) || HIDDEN_BREAK.test(page.line(line)));
    // A paragraph that had no indent of its own does not climb.
    const staysInItem = rest.length > 0 ? climbs(run.indents) : page.indentOf(line) > page.indentOf(lastLine);
    item = run.marker ? run : staysInItem ? item : undefined;
    edits.push(setIndent(page, line, run.marker ? margin : textColumn()));
    for (const later of rest) edits.push(setIndent(page, later, textColumn()));
    lastLine = rest.at(-1) ?? line;
  }
  return { edits: isClear ? edits.flat() : undefined, lastLine };
}

/** The run below `lastLine`, if it has drifted too. */
function nextDrifted(lastLine: number, item: Run | undefined, first: Run, page: RstPage): Run | undefined {
  const run = runAt(page.nextFilledLine(lastLine), page);
  const [indent = 0] = run.indents;
  const [margin = 0] = first.indents;
  if (indent <= margin) return undefined;
  const hasDrifted = lastLine > (first.lines.at(-1) ?? 0) && indent > margin + (item?.marker?.width ?? 0);
  return hasDrifted || indent >= page.indentOf(lastLine) || isNextNumber(item, run) ? run : undefined;
}

function closingFenceOf(opening: number, page: RstPage): number | undefined {
  const marks = FENCE.exec(page.line(opening))?.[1];
  if (marks === undefined) return undefined;
  let line = page.nextFilledLine(opening);
  while (page.indentOf(line) >= page.indentOf(opening) && !page.line(line).trim().startsWith(marks)) {
    line = page.nextFilledLine(line);
  }
  return page.line(line).trim() === marks ? line : undefined;
}
