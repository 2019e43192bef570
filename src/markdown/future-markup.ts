import type { Delimited, Delimiters } from "./read/delimiters.js";

/** ` href="a"`, ` width=3` or ` hidden`. */
const ATTRIBUTE = String.raw`\s+[\w:-]+(?:=(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?`;
/** `<T>`, `</b>` or `<img src="a.png" />`. */
const TAG = String.raw`<\/?[A-Za-z][A-Za-z\d-]*(?:${ATTRIBUTE})*\s*\/?>`;
/** `<!--`, `<!DOCTYPE html>` or `<?xml version="1.0"?>`. */
const DECLARATION = String.raw`<!--|<![A-Z[][^<>]*>|<\?[^<>]*\?>`;
/** `<div` at the start of a line opens an HTML block even if the tag is never closed. These are the usual ones. */
const OPEN_BLOCK = String.raw`(?<=^|\n)<(?:p|pre|div|table|details|figure|iframe|script|style|center)(?=\s|$)`;
/** `&amp;`, `&#38;` or `&#x26;`. */
export const ENTITY = /&(?:[A-Za-z][A-Za-z\d]{1,30}|#\d{1,7}|#[xX][\da-fA-F]{1,6});/;
/** `~~wrong~~`. */
const DOUBLE_TILDES = /(?<![\\~])~~[^\s~](?:[^~]*[^\s~])?~~(?!~)/;

/** What is text to today's Julia and markup to Julia 1.14, with what it means there. No escape works in both. */
export const FUTURE_MARKUP: readonly [pattern: RegExp, meaning: string][] = [
  [new RegExp(String.raw`(?<!\\)(?:${TAG}|${DECLARATION}|${OPEN_BLOCK})`), "HTML"],
  [new RegExp(String.raw`(?<!\\)${ENTITY.source}`), "an entity"],
  [DOUBLE_TILDES, "struck-out text"],
];

/** What Julia 1.14 strikes out from the tilde at `start`. The closing tilde may be in later code or in an address. */
export function struckOut(delimiters: Delimiters, start: number, limit: number): Delimited | undefined {
  const span = delimiters.wrapped(start, limit);
  return span && span.marks <= 2 ? span : undefined;
}
