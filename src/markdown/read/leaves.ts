import type { Code, Heading } from "mdast";
import { endOfMatch, matchAt, readInfo, runEnd, stripEnd, type TextRange } from "../syntax.js";
import { readInterpolation } from "./interpolation.js";
import type { BlockRule } from "./lines.js";

const HASHES = / {0,3}(#{1,6})(?=[ \n]|$)/y;
const FENCE_OPENER = /[ \t]*(?:```|~~~)/y;
const SMALL_INDENT = / {0,3}(?! )/y;
const UNDERLINE = /^(?:-{3,}|={3,})$/;
const RULE = /^(?:-{3,}|\*{3,})$/;

/** `## Title`, or `## Title ##`. */
export const hashHeading: BlockRule = (lines, offset) => {
  const opener = matchAt(HASHES, lines.text, offset);
  if (!opener?.[1]) return undefined;
  const title = withoutClosingHashes(lines.text, lines.content(offset + opener[0].length));
  const depth = opener[1].length as Heading["depth"];
  return lines.match({ type: "heading", depth, children: lines.readInline(title) }, offset, lines.next(offset));
};

function withoutClosingHashes(text: string, title: TextRange): TextRange {
  let hashes = title.end;
  while (hashes > title.start && text[hashes - 1] === "#") hashes--;
  let end = hashes;
  while (end > title.start && text[end - 1] === " ") end--;
  return end < hashes && hashes < title.end ? { start: title.start, end } : title;
}

/** One line over `===` or `---`. */
export const underlinedHeading: BlockRule = (lines, offset) => {
  const title = lines.content(offset);
  const second = lines.next(offset);
  const underline = lines.slice(lines.content(second));
  if (!UNDERLINE.test(underline) || title.start === title.end) return undefined;
  if ([offset, second].some((line) => endOfMatch(SMALL_INDENT, lines.text, line) < 0)) return undefined;
  const depth = underline.startsWith("=") ? 1 : 2;
  return lines.match({ type: "heading", depth, children: lines.readInline(title) }, offset, lines.next(second));
};

/** The opening fence may be indented by any amount, the closing one not at all. Text after that starts a new block. */
export const fencedCode: BlockRule = (lines, offset) => {
  const opened = endOfMatch(FENCE_OPENER, lines.text, offset);
  if (opened < 0) return undefined;
  const mark = lines.text.charAt(opened - 1);
  const rest = lines.slice(lines.content(opened));
  const extraMarks = rest.startsWith(mark) ? runEnd(rest, 0) : 0;
  const info = rest.slice(extraMarks);
  if (info.includes(mark)) return undefined;
  const fence = mark.repeat(3 + extraMarks);
  const body = lines.next(offset);
  const closer = lines.findFence(fence, body);
  if (closer === undefined) return undefined;
  const lineEndLength = lines.text[closer - 2] === "\r" ? 2 : 1;
  const value = lines.text.slice(body, closer - lineEndLength);
  return lines.match(info === "math" ? { type: "math", value } : code(info, value), offset, closer + fence.length);
};

function code(info: string, value: string): Code {
  return { type: "code", ...readInfo(info), value };
}

/** Its position includes the indent of its first line, which tells it from a fence. */
export const indentedCode: BlockRule = (lines, offset) => {
  if (lines.text[offset] !== " " && lines.text[offset] !== "\t") return undefined;
  const body = lines.excerpt.inner();
  const end = lines.copyIndented(offset, body);
  if (body.text === "") return undefined;
  const visibleEnd = offset + stripEnd(lines.text.slice(offset, end)).length;
  return { node: lines.excerpt.place(code("", stripEnd(body.text)), offset, visibleEnd), end };
};

/** `---` or `***`, with any spaces between. */
export const thematicBreak: BlockRule = (lines, offset) => {
  const content = lines.slice(lines.content(offset));
  if (!content.startsWith("-") && !content.startsWith("*")) return undefined;
  if (!RULE.test(content.replace(/[\t-\r\x85\p{Zs}]/gu, ""))) return undefined;
  return lines.match({ type: "thematicBreak" }, offset, lines.next(offset));
};

/** `$x$`, whose end may be any number of blocks away, or `$x`. The rest of the line starts a new block. */
export const dollarBlock: BlockRule = (lines, offset) => {
  const { text, delimiters } = lines;
  if (text[offset] !== "$") return undefined;
  const span = delimiters.wrapped(offset, text.length);
  if (span) {
    const value = text.slice(offset + span.marks, span.end - span.marks);
    return lines.match({ type: "math", value }, offset, span.end);
  }
  const found = readInterpolation(text, delimiters, offset, text.length);
  return found && lines.match(found.node, offset, found.end);
};
