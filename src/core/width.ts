import { eastAsianWidth } from "get-east-asian-width";
import { lazy } from "./lazy.js";

const BEYOND_LATIN = /[\u0300-\u{10FFFF}]/gu;
const ANY_BEYOND_LATIN = /[\u0300-\uFFFF]/;
const combiningPattern = lazy(() => /[\p{Mn}\p{Me}]/u);

function widthOf(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  return combiningPattern().test(character) ? 0 : eastAsianWidth(code);
}

/** The columns that `text` takes in an editor and for docutils: two for a wide character, none for a combining one. */
export function displayWidth(text: string): number {
  if (!ANY_BEYOND_LATIN.test(text)) return text.length;
  let width = text.length;
  for (const character of text.match(BEYOND_LATIN) ?? []) width += widthOf(character) - character.length;
  return width;
}

/** Gives the offset in `text` of the character at a display column, or the text's length past its end. */
export function offsetsByColumn(text: string): (column: number) => number {
  // Only the part from the first to the last character beyond Latin needs a table.
  const start = text.search(ANY_BEYOND_LATIN);
  if (start < 0) return (column) => Math.min(column, text.length);
  let end = text.length;
  while (text.charCodeAt(end - 1) < 0x300) end--;
  const offsets: number[] = [];
  let offset = start;
  for (const character of text.slice(start, end)) {
    for (let column = widthOf(character); column > 0; column--) offsets.push(offset);
    offset += character.length;
  }
  const shift = end - start - offsets.length;
  return (column) =>
    column < start || column === 0 ? column : (offsets[column - start] ?? Math.min(column + shift, text.length));
}
