/** The characters that a backslash escapes. Before any other, the backslash is shown. */
export const ESCAPABLE = "\\`*_#+-.!{}[]()$";

/** What Julia's `strip` removes. Unlike JavaScript's `trim`, it leaves a byte-order mark. */
export function isSpace(char: string): boolean {
  if (char < "\x85") return char === " " || (char >= "\t" && char <= "\r");
  return /[\x85\p{Zs}]/u.test(char);
}

/** A range of a text, from `start` up to `end`. */
export interface TextRange {
  start: number;
  end: number;
}

/** The range without the spaces at its edges. */
export function stripped(text: string, from: number, to: number): TextRange {
  let start = from;
  let end = to;
  while (start < end && isSpace(text.charAt(start))) start++;
  while (end > start && isSpace(text.charAt(end - 1))) end--;
  return { start, end };
}

export function strip(text: string): string {
  const { start, end } = stripped(text, 0, text.length);
  return text.slice(start, end);
}

export function stripEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isSpace(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Where the run of the character at `start` ends. */
export function runEnd(text: string, start: number): number {
  const code = text.charCodeAt(start);
  let end = start + 1;
  while (text.charCodeAt(end) === code) end++;
  return end;
}

/** Matches a sticky pattern at `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The end of a sticky pattern's match at `offset`, or of a global one's from there on, or -1. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The length of the longest match of a global pattern. */
export function longestMatch(text: string, pattern: RegExp): number {
  return (text.match(pattern) ?? []).reduce((longest, match) => Math.max(longest, match.length), 0);
}

/** Splits what follows an opening fence as mdast does: its first word, and the rest. */
export function readInfo(info: string): { lang: string | null; meta: string | null } {
  const words = strip(info);
  const gap = words.search(/[ \t]/);
  return gap < 0 ? { lang: words || null, meta: null } : { lang: words.slice(0, gap), meta: strip(words.slice(gap)) };
}
