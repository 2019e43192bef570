import type { SourceLine } from "../extension.js";
import { trimLine } from "../lines.js";
import type { Cursor } from "./cursor.js";

// Faults of layout whose meaning is plain.

const ITEM = /^(?:[-*+]|1[.)]) +\S/;
/** `:param x: text`, `:returns: text` and their kin. */
const API_FIELD = /^:(?:param|type|returns?|rtype|raises?)\b[^:`]*:(?: |$)/;
const SECOND_NUMBER = /^2[.)] +\S/;

/** Whether the line `ahead` opens a list, though no blank line parts it from the prose above. */
export function opensListBelowProse(cursor: Cursor, ahead: number): boolean {
  const text = cursor.text(ahead);
  if (!cursor.parser.options.mendsSlips || !/^[-*+1:]/.test(text)) return false;
  if (API_FIELD.test(text)) return true;
  const above = cursor.text(ahead - 1);
  if (!ITEM.test(text) || above.endsWith("::")) return false;
  let next = ahead + 1;
  while (cursor.text(next).startsWith(" ")) next++;
  const below = cursor.text(next);
  const isNumbered = text.startsWith("1");
  const hasSecondItem = isNumbered ? SECOND_NUMBER.test(below) : below.startsWith(text.slice(0, 2));
  if (/[:：]$/.test(above)) return hasSecondItem || below === "";
  // A wrapped sentence or sum can have a sign at the start of a line, but hardly follows a word with two of them.
  return hasSecondItem && !text.startsWith("+") && !/ [-+*=] /.test(above) && /^\S+ +[^\d\s(]/.test(text);
}

/** "See this。::" and "It is short.::", but not "e.g.::". */
const STOP_BEFORE_MARKER = /(?:[。．！？：!?]|(?<!\.|\b(?:e\.?g|i\.?e|etc|viz|ex|cf|vs|resp))\.)::$/i;

/** Whether the colon that `::` leaves would stand after the end of a sentence. */
export function leavesStrayColon({ parser }: Cursor, text: string): boolean {
  return parser.options.mendsSlips === true && STOP_BEFORE_MARKER.test(text);
}

/** Takes the lines at the margin that plainly go on with the sentence of `taken`, an item or a line of a line block. */
export function withLazyLines(cursor: Cursor, taken: SourceLine[]): SourceLine[] {
  const { parser } = cursor;
  const first = cursor.peek();
  if (
    !parser.options.mendsSlips ||
    !first ||
    !(cursor.text(-1).endsWith(",") ? /^ ?[A-Za-z]+[ ,]/ : /^ ?[a-z]+[ ,]/).test(first.text) ||
    cursor.text(1).startsWith("  ")
  )
    return taken;
  const isOneSentence = taken.every(({ text }) => /^[^ .|]/.test(text)) && /[\w,`)]$/.test(taken.at(-1)?.text ?? "");
  if (!isOneSentence) return taken;
  parser.report("slip-mended", first, "this line goes on with the one above, though it is not indented like it");
  const lazy = cursor.takeWhile((text) => /^ ?\S/.test(text) && !/^ ?(?:[-*+|]|\.\.|\(?(?:\d+|[\w#])[.)]) /.test(text));
  return [...taken, ...lazy.map(trimLine)];
}
