import { footnoteLabelAt } from "../footnote-label.js";
import { Delimiters } from "../read/delimiters.js";
import { endOfMatch } from "../syntax.js";

/** Text to be escaped, or markup that is written as it is. */
export interface Piece {
  text: string;
  isMarkup: boolean;
}

/** The pieces side by side, before any escape, and what the scan from the right has seen so far. */
interface Line {
  /** With spaces for its line breaks. */
  text: string;
  withBreaks: string;
  delimiters: Delimiters;
  /** The runs of marks further right that would close a span. */
  closers: Set<string>;
}

type Hazard = (line: Line, start: number, token: string) => boolean;

const TOKEN = /\*+|_+|[`\\$[]|-(?=-)|!$/;
const TOKENS = new RegExp(TOKEN, "g");
const PUNCTUATION_OR_END = /[!-/:-@[-`{-~]|$/y;
const PARENTHESIS = / *\(/y;

/** When Julia would take a token of text for markup. */
const HAZARDS: Readonly<Record<string, Hazard>> = {
  "*": opensEmphasis,
  _: opensEmphasis,
  "`": ({ text, closers }, start) => closers.has("`") || text[start - 1] === "`",
  // Julia 1.14 lets a backslash escape all of ASCII's punctuation.
  "\\": ({ text }, start) => endOfMatch(PUNCTUATION_OR_END, text, start + 1) >= 0,
  $: () => true,
  "-": () => true,
  "!": ({ text }, start) => text[start + 1] === "[",
  "[": opensLink,
};

/** For Julia 1.14, a mark at the end of a line opens one too. */
function opensEmphasis({ withBreaks: text, closers }: Line, start: number, marks: string): boolean {
  const joinsClosingMark = text[start - 1] === marks[0];
  return joinsClosingMark || (closers.has(marks) && text[start + marks.length] !== " ");
}

function opensLink({ text, delimiters }: Line, start: number): boolean {
  if (footnoteLabelAt(text, start) !== undefined) return true;
  const closer = delimiters.balancing(start, text.length);
  return closer !== undefined && endOfMatch(PARENTHESIS, text, closer + 1) >= 0;
}

export const mayNeedEscape = (text: string) => TOKEN.test(text);

/**
 * Joins the pieces, with a backslash only where one is needed. Whether a mark opens a span depends on all that is
 * written after it, code and other escapes included, so the work goes from right to left.
 */
export function joinEscaped(pieces: readonly Piece[]): string {
  let joined = "";
  for (const { text } of pieces) joined += text;
  if (!pieces.some(({ text, isMarkup }) => !isMarkup && TOKEN.test(text))) return joined;
  const text = joined.replaceAll("\n", " ");
  const line: Line = { text, withBreaks: joined, delimiters: new Delimiters(text), closers: new Set() };
  let written = "";
  let start = text.length;
  for (const piece of pieces.toReversed()) {
    start -= piece.text.length;
    written = escapePiece(piece, start, line) + written;
  }
  return written;
}

function escapePiece({ text, isMarkup }: Piece, offset: number, line: Line): string {
  let written = "";
  let done = text.length;
  if (!TOKEN.test(text)) return text;
  for (const { 0: token, index } of [...text.matchAll(TOKENS)].reverse()) {
    const char = token.charAt(0);
    if (!isMarkup && HAZARDS[char]?.(line, offset + index, token)) {
      written = `\\${char}`.repeat(token.length) + text.slice(index + token.length, done) + written;
      done = index;
      line.closers.add(char);
    } else if (char === "`" || line.text[offset + index - 1] !== " ") {
      line.closers.add(token);
    }
  }
  return text.slice(0, done) + written;
}
