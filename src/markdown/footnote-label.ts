import { unicodePattern } from "../core/unicode-pattern.js";
import { matchAt } from "./syntax.js";

const CANDIDATE = /\[\^([\w\u0080-\uFFFF]+)\]/y;
const foreignCharacterPattern = unicodePattern(String.raw`[^\p{L}\p{N}_]`, "g");

/** `name` as one word, which is all that Julia takes for a footnote's label. */
export function asFootnoteLabel(name: string): string {
  return name.replace(foreignCharacterPattern(name), "_") || "_";
}

/** The label of the `[^label]` that starts at `offset`. */
export function footnoteLabelAt(text: string, offset: number): string | undefined {
  const label = text[offset + 1] === "^" ? matchAt(CANDIDATE, text, offset)?.[1] : undefined;
  return label !== undefined && asFootnoteLabel(label) === label ? label : undefined;
}
