import { lazy } from "../core/lazy.js";
import { endOf } from "./characters.js";
import type { Span, StringToken } from "./tokens.js";

/** The run-time text of a string literal. */
export interface StringValue {
  /** An interpolation stands in it as it is written. */
  text: string;
  /** For each offset in `text`, and for its end, the offset in the source. */
  readonly offsets: number[];
  /** Spans of `text`. */
  interpolations: Span[];
  oddities: Oddity[];
}

/** A span of the source that Julia rejects, or that seldom means what it seems to. */
interface Oddity extends Span {
  kind: "invalid-escape" | "stray-dollar" | "control-character" | "joined-lines";
}

/** Up to 0.6 a raw string kept every backslash but the one that escaped a quote; today those before a quote are halved. */
type Era = "0.6" | "today";

/** What the source up to `end` stands for. */
interface Piece {
  end: number;
  text: string;
  oddity?: Oddity["kind"] | undefined;
}

const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const PLAIN_TEXT = /.[^\\$"\r\n]*/sy;
/** Matches `\x41`, `\u2370`, `\101`, a backslash that joins two lines, and any other backslash with its character. */
const ESCAPE = /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[0-7]{1,3}|\r?\n[ \t]*|.)/suy;

export function stringValue(source: string, literal: StringToken, era: Era = "today"): StringValue {
  const texts: string[] = [];
  const interpolations: Span[] = [];
  const oddities: Oddity[] = [];
  let length = 0;
  visitPieces(source, literal, era, ({ text, end, oddity }, start, isInterpolation) => {
    if (isInterpolation) interpolations.push({ start: length, end: length + text.length });
    if (oddity) oddities.push({ kind: oddity, start, end });
    texts.push(text);
    length += text.length;
  });
  // They take eight bytes for each character, and most docstrings never need them.
  const offsets = lazy(() => {
    const found: number[] = [];
    visitPieces(source, literal, era, ({ text, end }, start) => {
      const isVerbatim = text.length === end - start;
      for (let index = 0; index < text.length; index++) found.push(isVerbatim ? start + index : start);
    });
    found.push(literal.content.end);
    return found;
  });
  return {
    text: texts.splice(0).join(""),
    interpolations,
    oddities,
    get offsets() {
      return offsets();
    },
  };
}

function visitPieces(
  source: string,
  literal: StringToken,
  era: Era,
  visit: (piece: Piece, start: number, isInterpolation: boolean) => void,
): void {
  const margin = marginOf(source, literal);
  let next = 0;
  for (let at = literal.content.start; at < literal.content.end; ) {
    const interpolation = literal.interpolations[next]?.start === at ? literal.interpolations[next++] : undefined;
    const piece = interpolation
      ? { end: interpolation.end, text: source.slice(at, interpolation.end) }
      : pieceAt(source, at, literal, margin, era);
    visit(piece, at, interpolation !== undefined);
    at = piece.end;
  }
}

/** The indentation that Julia takes off each line of a `"""` string. The line of the closing quotes has its say. */
export function marginOf(source: string, { quote, content, interpolations }: StringToken): string {
  if (quote === '"') return "";
  let margin: string | undefined;
  let next = 0;
  for (const line of source.slice(content.start, content.end).matchAll(/\n([ \t]*)(?![ \t\r\n])/g)) {
    const at = content.start + line.index;
    while ((interpolations[next]?.end ?? Infinity) <= at) next++;
    if ((interpolations[next]?.start ?? Infinity) < at) continue;
    const indent = line[1] ?? "";
    let shared = 0;
    while (shared < indent.length && indent[shared] === (margin ?? indent)[shared]) shared++;
    margin = indent.slice(0, shared);
  }
  return margin ?? "";
}

function pieceAt(source: string, at: number, literal: StringToken, margin: string, era: Era): Piece {
  const character = source[at];
  if (character === "\n" || character === "\r") {
    const lineStart = at + (source.startsWith("\r\n", at) ? 2 : 1);
    const isOpening = literal.quote === '"""' && at === literal.content.start;
    return { end: lineStart + (source.startsWith(margin, lineStart) ? margin.length : 0), text: isOpening ? "" : "\n" };
  }
  if (character === "\\") return literal.prefix ? rawBackslashes(source, at, era) : escapeAt(source, at);
  if (character === "$" && !literal.prefix) return { end: at + 1, text: "$", oddity: "stray-dollar" };
  const end = endOf(PLAIN_TEXT, source, at);
  return { end, text: source.slice(at, end) };
}

function rawBackslashes(source: string, at: number, era: Era): Piece {
  let end = at;
  while (source[end] === "\\") end++;
  const count = end - at;
  if (source[end] !== '"') return { end, text: "\\".repeat(count) };
  const escapesQuote = count % 2;
  const kept = "\\".repeat(era === "today" ? count >> 1 : count - escapesQuote);
  return escapesQuote ? { end: end + 1, text: `${kept}"` } : { end, text: kept };
}

function escapeAt(source: string, at: number): Piece {
  ESCAPE.lastIndex = at;
  const written = ESCAPE.exec(source)?.[0] ?? "\\";
  const end = at + written.length;
  const letter = written.charAt(1);
  if (letter === "\n" || letter === "\r") return { end, text: "", oddity: "joined-lines" };
  if ("\\\"$'`".includes(letter)) return { end, text: letter };
  const control = CONTROL_ESCAPES[letter];
  if (control) {
    // `\n` and `\t` are mostly meant, unless they begin a TeX command.
    const isMeant = "nt".includes(letter) && !TEX_COMMAND.test(source.slice(at + 1, at + 16));
    return { end, text: control, oddity: isMeant ? undefined : "control-character" };
  }
  const isOctal = /[0-7]/.test(letter);
  const code = Number.parseInt(written.slice(isOctal ? 1 : 2), isOctal ? 8 : 16);
  if (code <= (isOctal ? 0xff : 0x10ffff)) return { end, text: String.fromCodePoint(code) };
  return { end: at + 1, text: "\\", oddity: "invalid-escape" };
}

/** What follows the backslash of `\nabla`, `\theta` or `\text`. */
const TEX_COMMAND =
  /^(?:nabla|ne[gq]?|nu|not(?:in)?|norm|newline|tau|theta|times|tilde|top?|tanh?|text[a-z]{0,6}|t?frac|triangle)(?![a-zA-Z])/;
