import { eastAsianWidth } from "get-east-asian-width";
import { lazy } from "./lazy.js";

const BEYOND_LATIN = /[\u0300-\u{10FFFF}]/gu;
const combiningPattern = lazy(() => /[\p{Mn}\p{Me}]/u);

function widthOf(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  return combiningPattern().test(character) ? 0 : eastAsianWidth(code);
}

/** The columns that `text` takes in an editor and for docutils: two for a wide character, none for a combining one. */
export function displayWidth(text: string): number {
  let width = text.length;
  for (const character of text.match(BEYOND_LATIN) ?? []) width += widthOf(character) - character.length;
  return width;
}

function isOneColumnEach(text: string): boolean {
  return (text.match(BEYOND_LATIN) ?? []).every((character) => character.length === 1 && widthOf(character) === 1);
}

/** Gives the offset in `text` of the character at a display column, or the text's length past its end. */
export function offsetsByColumn(text: string): (column: number) => number {
  if (isOneColumnEach(text)) return (column) => Math.min(column, text.length);
  const offsets: number[] = [];
  let offset = 0;
  for (const character of text) {
    for (let column = widthOf(character); column > 0; column--) offsets.push(offset);
    offset += character.length;
  }
  return (column) => (column === 0 ? 0 : (offsets[column] ?? text.length));
}
