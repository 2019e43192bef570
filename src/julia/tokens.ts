import { endOf, endOfName, endOfSuffix, LAST_ASCII } from "./characters.js";
import { checkDepth, JuliaSyntaxError, type SourceText } from "./errors.js";

export interface Span {
  start: number;
  end: number;
}

type Punctuation = "open" | "close" | "comma" | "semicolon" | "newline";

interface PlainToken extends Span {
  /** A keyword is a "name": whether it acts as one depends on where it stands. */
  kind: "name" | "macro" | "number" | "character" | "command" | "operator" | "comment" | Punctuation;
  text: string;
}

export type Quote = '"' | '"""';

export interface StringToken extends Span {
  kind: "string";
  text: string;
  /** `md` in `md"text"i`. A string with a prefix is raw. */
  prefix: string;
  /** `i` in `md"text"i`. */
  suffix: string;
  quote: Quote;
  /** What lies between the quotes. */
  content: Span;
  /** Each `$name` and `$(code)`. */
  interpolations: Span[];
}

export type Token = PlainToken | StringToken;

/** Matches `0xff`, `1_000`, `.5` and `1.5e-3`, but only the `1` of `1..2`. */
const NUMBER = /0[xob][\da-fA-F_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eEf][+-]?\d+)?/y;
const CHARACTER = /'(?:\\.[\da-fA-F]{0,8}|[^\\])'/suy;
/** Matches `...`, `::`, `.+=`, `>>>` and `!==`, or else any one character. */
const OPERATOR =
  /\.{2,3}|::|->|\.?(?:-->|[=!]==|=>|[<>]:|\|>|<\||&&|\|\||\+\+|(?:>>>|>>|<<|\/\/|[-+*/\\^%&|<>=!÷⊻])=?)|./suy;
const SPACE = /[^\S\n]*/y;
const PUNCTUATION: ReadonlyMap<string, Punctuation> = new Map([
  ["(", "open"],
  ["[", "open"],
  ["{", "open"],
  [")", "close"],
  ["]", "close"],
  ["}", "close"],
  [",", "comma"],
  [";", "semicolon"],
  ["\n", "newline"],
]);
export const WORDS_BEFORE_A_VALUE = new Set(["in", "isa", "return", "if", "elseif", "else", "while"]);

/** Every token of Julia source, from 0.3 to today, but for spaces. Throws a `JuliaSyntaxError`. */
export function tokenize(source: SourceText): Token[] {
  const tokens: Token[] = [];
  for (let token = tokenAfter(source, 0, undefined); token; token = tokenAfter(source, token.end, token)) {
    tokens.push(token);
  }
  return tokens;
}

function endOfSpace(text: string, from: number): number {
  let end = from;
  while (text[end] === " ") end++;
  const isVisibleAscii = text.charCodeAt(end) > 0x20 && text.charCodeAt(end) <= LAST_ASCII;
  return isVisibleAscii || text[end] === "\n" ? end : endOf(SPACE, text, end);
}

/** The first token at or after `from`. `depth` counts the interpolations around it. */
export function tokenAfter(
  source: SourceText,
  from: number,
  previous: Token | undefined,
  depth = 0,
): Token | undefined {
  const { text } = source;
  const start = endOfSpace(text, from);
  const first = text[start];
  if (first === undefined) return undefined;
  const punctuation = PUNCTUATION.get(first);
  if (punctuation) return { kind: punctuation, start, end: start + 1, text: first };

  if (first === "#") return plain("comment", text, start, endOfComment(source, start));
  if (first === "@") return plain("macro", text, start, endOfMacroName(text, start + 1));

  const nameEnd = endOfName(text, start);
  if (text[nameEnd] === '"') return readString(source, start, nameEnd, depth);
  if (text[nameEnd] === "`") return plain("command", text, start, endOfCommand(source, nameEnd));
  if (nameEnd > start) return plain("name", text, start, nameEnd);

  const numberEnd = endOf(NUMBER, text, start);
  if (numberEnd > start) return plain("number", text, start, numberEnd);
  const characterEnd = first === "'" && !isTranspose(previous, start) ? endOf(CHARACTER, text, start) : start;
  if (characterEnd > start) return plain("character", text, start, characterEnd);
  return plain("operator", text, start, endOfSuffix(text, endOf(OPERATOR, text, start)));
}

/** A macro may be named like an operator, as `@.` and `@>>` are. */
function endOfMacroName(text: string, start: number): number {
  const first = text.charAt(start);
  if (first === ".") return start + 1;
  return /[-+*/\\^%&|<>~!]/.test(first) ? endOf(OPERATOR, text, start) : endOfName(text, start);
}

function plain(kind: PlainToken["kind"], text: string, start: number, end: number): Token {
  return { kind, start, end, text: text.slice(start, end) };
}

/** A `'` that touches a value, as in `A'`, `f(x)'` and the old `A.'`. */
function isTranspose(previous: Token | undefined, start: number): boolean {
  if (previous?.end !== start) return false;
  if (previous.kind === "operator") return previous.text === "'" || previous.text === ".";
  if (previous.kind === "name") return !WORDS_BEFORE_A_VALUE.has(previous.text);
  return previous.kind === "number" || previous.kind === "close";
}

function endOfComment(source: SourceText, start: number): number {
  const { text } = source;
  if (text[start + 1] !== "=") return endOf(/[^\n]*/y, text, start);
  const marks = /#=|=#/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "#=" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  throw new JuliaSyntaxError(source, start, "this `#=` comment is never closed");
}

function endOfCommand(source: SourceText, start: number): number {
  const { text } = source;
  const quote = text.startsWith("```", start) ? "```" : "`";
  for (let at = start + quote.length; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text.startsWith(quote, at)) return at + quote.length;
  }
  throw new JuliaSyntaxError(source, start, "this command is never closed");
}

function readString(source: SourceText, start: number, quoteStart: number, depth: number): StringToken {
  const { text } = source;
  const prefix = text.slice(start, quoteStart);
  const quote = text.startsWith('"""', quoteStart) ? '"""' : '"';
  const interpolations: Span[] = [];
  const content = { start: quoteStart + quote.length, end: quoteStart + quote.length };
  for (;;) {
    const at = endOf(/[^"\\$]*/y, text, content.end);
    if (at >= text.length || content.end > text.length) {
      throw new JuliaSyntaxError(source, start, "this string is never closed");
    }
    content.end = at;
    if (text.startsWith(quote, at)) break;
    content.end += text[at] === "\\" ? 2 : 1;
    if (text[at] !== "$" || prefix) continue;
    content.end = text[at + 1] === "(" ? endOfInterpolation(source, at + 1, depth + 1) : endOfName(text, at + 1);
    if (content.end > at + 1) interpolations.push({ start: at, end: content.end });
  }
  const quoteEnd = content.end + quote.length;
  const end = prefix ? endOfName(text, quoteEnd) : quoteEnd;
  const suffix = text.slice(quoteEnd, end);
  return { kind: "string", start, end, text: text.slice(start, end), prefix, suffix, quote, content, interpolations };
}

function endOfInterpolation(source: SourceText, start: number, depth: number): number {
  checkDepth(source, start, depth);
  let open = 0;
  let token = tokenAfter(source, start, undefined, depth);
  for (; token; token = tokenAfter(source, token.end, token, depth)) {
    if (token.text === "(") open += 1;
    if (token.text === ")" && --open === 0) return token.end;
  }
  throw new JuliaSyntaxError(source, start - 1, "this `$(` is never closed");
}
