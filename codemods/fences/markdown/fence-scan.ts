import { CODE_INDENT, isBlank, marginOf, type PageLine, widthOf } from "./lines.js";
import { coverage, type NodeSpan, ofType } from "./spans.js";

export interface FenceLine {
  line: PageLine;
  index: number;
  /** Indent, quote markers and list markers. */
  prefix: string;
  marks: string;
  info: string;
}

interface Extent {
  /** The line that was meant to close the block. Its prefix holds code if the marks end a line of code. */
  closer?: FenceLine;
  /** The number of the line after the code, or after the last line that may be code. */
  limit: number;
  /** Whether only Julia can read it rightly: it holds other fences, or has text after its closer. */
  isForJulia?: boolean;
  /** Whether it is still open where the next block opens. */
  meetsOpener?: boolean;
}

/** A fenced block as its author meant it, which may be more than GitHub or Julia makes of it. */
export interface Fence extends Extent {
  opener: FenceLine;
  body: PageLine[];
  end: number;
  /** Whether Julia reads just this block. */
  isRead: boolean;
}

/** `  - ~~~julia`: the margin with its list markers, the marks, and the info string. */
const OPENER = /^([ \t>]*(?:(?:[-*+]|\d+[.)])[ \t][ \t>]*){0,9})(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$))(.*)$/;
/** What may be meant to close a block, even if it is too short or made of quotes: `~~~`, `'''`. */
const CLOSER = /^([ \t>]*)(`{2,}|~{3,}|'{3})[ \t]*$/;
/** `f(x) ` and three backticks, on one line. */
const CLOSER_AFTER_CODE = /^([^`]*[^`\s][ \t]*)(`{3,})[ \t]*$/;
const LIST_ITEM = /^[ \t>]*(?:[-*+]|\d+[.)])[ \t]/;
/** `julia`, `@docs`, `{.bash}` or ` jldoctest name`, as opposed to prose after a closing fence. */
const INFO_STRING = /^(?:[@\w{]|\.\w|\s+(?:\S+\s*$|@|jldoctest))/;

export function scanFences(lines: readonly PageLine[], julia: readonly NodeSpan[]): Fence[] {
  const blocks = ofType(julia, "code", "math");
  const juliaEnds = new Map(blocks.map(({ start, end }) => [start, end]));
  const isInBlock = coverage(blocks);
  const fences: Fence[] = [];
  let hasMisread = false;
  for (let index = 0; index < lines.length; index++) {
    const opener = match(OPENER, lines, index);
    if (!opener || isUnderline(opener, lines[index - 1])) continue;
    const juliaEnd = juliaEnds.get(marksStart(opener));
    const isShownAsCode = juliaEnd === undefined && isInBlock(marksStart(opener));
    if (isShownAsCode && (!hasMisread || widthOf(opener.prefix) >= CODE_INDENT)) continue;
    const extent = byJuliasRule(lines, opener) ?? asMeant(lines, opener);
    const { closer, limit } = extent;
    const body = lines.slice(index + 1, limit);
    const end = closer ? marksStart(closer) + closer.marks.length : (body.at(-1) ?? opener.line).end;
    const isRead = closer !== undefined && end === juliaEnd;
    fences.push({ ...extent, opener, body, end, isRead });
    hasMisread ||= !isRead;
    index = closer ? limit : limit - 1;
  }
  return fences;
}

export function marksStart({ line, prefix }: FenceLine): number {
  return line.start + prefix.length;
}

function match(pattern: RegExp, lines: readonly PageLine[], index: number): FenceLine | undefined {
  const line = lines[index];
  const [, prefix = "", marks, info = ""] = (line && pattern.exec(line.text)) ?? [];
  return line && marks ? { line, index, prefix, marks, info } : undefined;
}

/** A title over `~~~~~` is left over from RST. */
function isUnderline({ line, marks }: FenceLine, above: PageLine | undefined): boolean {
  return marks.startsWith("~") && marks.length > 3 && line.text === marks && above !== undefined && !isBlank(above);
}

/** The block up to the opener's own marks in its own column, if the fences inside it pair up. */
function byJuliasRule(lines: readonly PageLine[], opener: FenceLine): Extent | undefined {
  const inner: FenceLine[] = [];
  for (let index = opener.index + 1; index < lines.length; index++) {
    const found = match(OPENER, lines, index);
    if (!found || !canClose(found, opener)) continue;
    if (found.marks === opener.marks && widthOf(found.prefix) === widthOf(opener.prefix)) {
      const isCloser = inner.length % 2 === 0 && found.prefix === marginOf(found.line) && !INFO_STRING.test(found.info);
      return isCloser ? { closer: found, limit: index, isForJulia: inner.length > 0 || !isBare(found) } : undefined;
    }
    if (inner.length % 2 === 0 ? isBare(found) && found.marks === opener.marks : !isBare(found)) return undefined;
    inner.push(found);
  }
  return undefined;
}

/** The block up to a closer that GitHub takes; else up to a near miss; else as far as it can reach. */
function asMeant(lines: readonly PageLine[], opener: FenceLine): Extent {
  const column = widthOf(opener.prefix);
  let nearMiss: FenceLine | undefined;
  let outdented: number | undefined;
  let index = opener.index + 1;
  for (let line = lines[index]; line; line = lines[++index]) {
    const found = match(OPENER, lines, index);
    if (found && canClose(found, opener)) {
      const isInOtherContainer = outdented !== undefined && widthOf(found.prefix) !== column;
      if (isBare(found) && !isInOtherContainer) return { closer: found, limit: index };
      break;
    }
    if (outdented !== undefined) continue;
    nearMiss ??= match(CLOSER, lines, index) ?? match(CLOSER_AFTER_CODE, lines, index);
    const leavesQuote = opener.prefix.includes(">") && !marginOf(line).includes(">");
    if (leavesQuote || leavesContainer(line, lines[index - 1], column)) outdented = index;
  }
  if (nearMiss) return { closer: nearMiss, limit: nearMiss.index };
  return { limit: outdented ?? index, meetsOpener: outdented === undefined && index < lines.length };
}

/** Code that was pasted without its indent does not: it is neither a list item nor after a blank line. */
function leavesContainer(line: PageLine, above: PageLine | undefined, column: number): boolean {
  if (isBlank(line) || widthOf(marginOf(line)) >= column - 1) return false;
  return LIST_ITEM.test(line.text) || (above !== undefined && isBlank(above));
}

function canClose(found: FenceLine, opener: FenceLine): boolean {
  const indent = widthOf(found.prefix) - widthOf(opener.prefix);
  return found.marks.startsWith(opener.marks) && indent < CODE_INDENT;
}

function isBare({ line, prefix, info }: FenceLine): boolean {
  return info.trim() === "" && prefix === marginOf(line);
}
