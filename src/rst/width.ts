import { eastAsianWidth } from "get-east-asian-width";

const BEYOND_LATIN = /[\u0300-\uFFFF]/;
const COMBINING = /[\p{Mn}\p{Me}]/u;

function widthOf(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  return COMBINING.test(character) ? 0 : eastAsianWidth(code);
}

/** The columns that `text` takes in an editor: two for a wide character, none for a combining one. */
export function displayWidth(text: string): number {
  if (!BEYOND_LATIN.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += widthOf(character);
  return width;
}

/** Gives the offset in `text` of the character at a display column, or the text's length past its end. */
export function offsetsByColumn(text: string): (column: number) => number {
  if (!BEYOND_LATIN.test(text)) return (column) => Math.min(column, text.length);
  const offsets: number[] = [];
  let offset = 0;
  for (const character of text) {
    for (let column = widthOf(character); column > 0; column--) offsets.push(offset);
    offset += character.length;
  }
  return (column) => (column === 0 ? 0 : (offsets[column] ?? text.length));
}
