import { isBlank, type Line, marginOf, widthOf } from "./lines.js";
import { coverage, ofType, type Span } from "./spans.js";

export interface FenceLine {
  line: Line;
  index: number;
  /** Indent, quote markers and list markers. */
  prefix: string;
  marks: string;
  info: string;
}

/** A fenced block as its author meant it, which may be more than GitHub or Julia makes of it. */
export interface Fence {
  opener: FenceLine;
  /** The line that was meant to close it. Its prefix holds code if the marks end a line of code. */
  closer: FenceLine | undefined;
  /** The lines after the opener: up to the closer, or as far as the code can reach. */
  body: Line[];
  end: number;
  /** Whether Julia reads just this block. */
  isRead: boolean;
  /** Whether only Julia reads it rightly: it holds other fences, or has text after its closer. */
  isForJulia: boolean;
}

const OPENER = /^([ \t>]*(?:(?:[-*+]|\d+[.)])[ \t][ \t>]*){0,9})(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$))(.*)$/;
const CLOSER = /^([ \t>]*)(`{2,}|~{3,}|'{3})[ \t]*$/;
const CLOSER_AFTER_CODE = /^([^`]*[^`\s][ \t]*)(`{3,})[ \t]*$/;
const INFO_STRING = /^(?:[@\w{]|\.\w|\s+(?:\S+\s*$|@|jldoctest))/;
/** From this indent on, a fence inside a fence is code for GitHub too. */
const CODE_INDENT = 4;

export function scanFences(lines: readonly Line[], julia: readonly Span[]): Fence[] {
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
    const fence = writtenForJulia(lines, opener, juliaEnd) ?? asMeant(lines, opener, juliaEnd);
    fences.push(fence);
    hasMisread ||= !fence.isRead;
    index += fence.body.length + (fence.closer ? 1 : 0);
  }
  return fences;
}

export function marksStart({ line, prefix }: FenceLine): number {
  return line.start + prefix.length;
}

function match(pattern: RegExp, lines: readonly Line[], index: number): FenceLine | undefined {
  const line = lines[index];
  const [, prefix = "", marks, info = ""] = (line && pattern.exec(line.text)) ?? [];
  return line && marks ? { line, index, prefix, marks, info } : undefined;
}

/** A title over `~~~~~` is left over from RST. */
function isUnderline({ line, marks }: FenceLine, above: Line | undefined): boolean {
  return marks.startsWith("~") && marks.length > 3 && line.text === marks && above !== undefined && !isBlank(above);
}

/** The block that Julia reads, if the fences inside it pair up and it does not end in another's opener. */
function writtenForJulia(lines: readonly Line[], opener: FenceLine, juliaEnd: number | undefined): Fence | undefined {
  if (juliaEnd === undefined) return undefined;
  const inner: FenceLine[] = [];
  for (let index = opener.index + 1; (lines[index]?.start ?? juliaEnd) < juliaEnd; index++) {
    const found = match(OPENER, lines, index);
    if (found && (found.line.end >= juliaEnd || canClose(found, opener))) inner.push(found);
  }
  const closer = inner.pop();
  if (!closer || closer.line.end < juliaEnd || INFO_STRING.test(closer.info)) return undefined;
  if (inner.length % 2 === 1 || inner.some((found, place) => place % 2 === 1 && !isBare(found))) return undefined;
  return { ...closedBy(lines, opener, closer), isRead: true, isForJulia: inner.length > 0 || !isBare(closer) };
}

/** The block up to a closer that GitHub takes; else up to a near miss; else as far as it can reach. */
function asMeant(lines: readonly Line[], opener: FenceLine, juliaEnd: number | undefined): Fence {
  const column = widthOf(opener.prefix);
  let nearMiss: FenceLine | undefined;
  let outdented: number | undefined;
  let closer: FenceLine | undefined;
  let index = opener.index + 1;
  for (let line = lines[index]; line; line = lines[++index]) {
    const found = match(OPENER, lines, index);
    if (found && canClose(found, opener)) {
      const isInOtherContainer = outdented !== undefined && widthOf(found.prefix) !== column;
      if (isBare(found) && !isInOtherContainer) closer = found;
      break;
    }
    if (outdented !== undefined) continue;
    nearMiss ??= match(CLOSER, lines, index) ?? match(CLOSER_AFTER_CODE, lines, index);
    if (!isBlank(line) && widthOf(marginOf(line)) < column - 1) outdented = index;
  }
  closer ??= nearMiss;
  if (closer) {
    const fence = closedBy(lines, opener, closer);
    return { ...fence, isRead: juliaEnd === marksStart(closer) + closer.marks.length, isForJulia: false };
  }
  const body = lines.slice(opener.index + 1, outdented ?? index);
  return { opener, closer, body, end: (body.at(-1) ?? opener.line).end, isRead: false, isForJulia: false };
}

function closedBy(lines: readonly Line[], opener: FenceLine, closer: FenceLine) {
  const end = marksStart(closer) + closer.marks.length;
  return { opener, closer, body: lines.slice(opener.index + 1, closer.index), end };
}

function canClose(found: FenceLine, opener: FenceLine): boolean {
  const indent = widthOf(found.prefix) - widthOf(opener.prefix);
  return found.marks.startsWith(opener.marks) && indent < CODE_INDENT;
}

function isBare({ line, prefix, info }: FenceLine): boolean {
  return info.trim() === "" && prefix === marginOf(line);
}
