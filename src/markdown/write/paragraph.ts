import type { Paragraph } from "mdast";
import { spellInline } from "./inline.js";

/** A line break before a line that would start a block, underline a heading or be the rule of a table. */
const BREAK_BEFORE_BLOCK =
  /(?<!\\)\n(?=(?:#{1,6}|[*+-]|\p{Nd}+[.)]|!!!)(?:[ \n]|$)|>|```|~~~|(?:[=|:-]|[^\S\n])+(?:\n|$))/gu;

/** What stands before the character that would make the first line a heading, a list, a note or a rule. */
const BEFORE_BLOCK_MARK =
  /^(?:(?=(?:#{1,6}|[*+-]|!!!)(?:[ \n]|$))|\p{Nd}+(?=[.)](?:[ \n]|$))|[^\S\n]*(?=[*-](?:[*-]|[^\S\n]){2,}(?:\n|$)))/u;

/** The source's line breaks stay wherever Julia reads them as spaces. */
export function writeParagraph({ children }: Paragraph): string {
  return spellInline(children).replace(BREAK_BEFORE_BLOCK, " ").replace(BEFORE_BLOCK_MARK, "$&\\");
}
