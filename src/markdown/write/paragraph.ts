import type { Paragraph } from "mdast";
import { unicodePattern } from "../../core/unicode-pattern.js";
import { spellInline } from "./inline.js";

const BLANK = String.raw`[^\S\n]`;
const WORD_END = String.raw`(?:[ \n]|$)`;
const LINE_END = String.raw`(?:\n|$)`;

const OPENER = `(?:#{1,6}|[*+-]|!!!)${WORD_END}`;
const NUMBER = String.raw`[\p{Nd}]+(?=[.)]${WORD_END})`;
/** Two stars are enough after a bullet. For Julia 1.14, underscores make a rule too, and a rule ends a paragraph. */
const RULE = String.raw`(?:\*(?:${BLANK}*\*)+|(?<mark>[_-])(?:${BLANK}*\k<mark>){2,})${BLANK}*${LINE_END}`;
/** The underline of a heading, or the rule of a table. */
const UNDERLINE = `(?:[=|:-]|${BLANK})+${LINE_END}`;

/** A line break, other than a hard one, before a line that would not go on with the paragraph. */
const unsafeBreak = unicodePattern(
  String.raw`\n(?<!\\\n)(?=${OPENER}|${NUMBER}|${UNDERLINE}|${RULE}|>|\x60{3}|~{3})`,
  "g",
);

/** What stands before the character that would make the first line a block of another kind. */
const beforeBlockMark = unicodePattern(`^(?:(?=${OPENER})|${NUMBER}|${BLANK}*(?=${RULE}))`);

const MAY_START_BLOCK = /(?:^|\n)(?![A-Za-z[(]|`[^`])/;

/** The source's line breaks stay wherever Julia reads them as spaces. */
export function writeParagraph({ children }: Paragraph): string {
  const text = spellInline(children);
  return MAY_START_BLOCK.test(text)
    ? text.replace(unsafeBreak(text), " ").replace(beforeBlockMark(text), "$&\\")
    : text;
}
