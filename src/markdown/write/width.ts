import { eastAsianWidth } from "get-east-asian-width";
import { lazy } from "../../core/lazy.js";

/** Latin letters and signs, but for the soft hyphen. */
const ONE_COLUMN_EACH = /^[ -~\u00A0-\u00AC\u00AE-\u02FF]*$/;
const zeroWidthPattern = lazy(() => /[\p{Mn}\p{Me}\p{Cf}]/gu);

/** The columns that the text takes in an editor. */
export function displayWidth(text: string): number {
  if (ONE_COLUMN_EACH.test(text)) return text.length;
  let width = 0;
  for (const char of text.replace(zeroWidthPattern(), "")) width += eastAsianWidth(char.codePointAt(0) ?? 0);
  return width;
}
