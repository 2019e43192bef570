import { eastAsianWidth } from "get-east-asian-width";
import { lazy } from "../../core/lazy.js";

const PRINTABLE_ASCII = /^[ -~]*$/;
const zeroWidthPattern = lazy(() => /[\p{Mn}\p{Me}\p{Cf}]/gu);

/** The columns that the text takes in an editor. */
export function displayWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let width = 0;
  for (const char of text.replace(zeroWidthPattern(), "")) width += eastAsianWidth(char.codePointAt(0) ?? 0);
  return width;
}
