import { lazy } from "../../core/lazy.js";

// Which neighbours let a mark start or end inline markup. Texts here have their escapes marked (see escapes.ts).

/** Letters and digits, with single `-._+:` between them. For a pattern with the `u` flag. */
export const SIMPLE_NAME = "[\\p{L}\\p{N}]+(?:[-._+:][\\p{L}\\p{N}]+)*";

const alphanumericPattern = lazy(() => /[\p{L}\p{N}]/u);
const mayPrecedePattern = lazy(() => /[\s\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u);
const mayFollowPattern = lazy(() => /[\s\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}‚„]/u);

const isAscii = (character: string) => character < "\x80";

export function isSpace(character: string): boolean {
  return character === " " || character === "\n" || (!isAscii(character) && /\s/.test(character));
}

function isAlphanumeric(character: string): boolean {
  return isAscii(character) ? /[a-zA-Z0-9]/.test(character) : alphanumericPattern().test(character);
}

/** Whether markup may start at `index`. What lies before `floor` is not looked at. */
export function canStartAt(text: string, index: number, floor: number): boolean {
  if (index <= floor) return true;
  const before = text.charAt(index - 1);
  return isAscii(before) ? " \n\t\"'(<[{-/:".includes(before) : mayPrecedePattern().test(before);
}

/** Whether markup may end just before `index`. */
export function canEndAt(text: string, index: number): boolean {
  const after = text.charAt(index);
  return isAscii(after) ? " \n\t\0\\.,;!?-/:\"')>]}".includes(after) : mayFollowPattern().test(after);
}

/** Pairs whose closer is not simply the next code point. Quotation marks pair in many ways, by language. */
const CLOSERS: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  "(": ")",
  "<": ">",
  "[": "]",
  "{": "}",
  "［": "］",
  "｛": "｝",
  "«": "»",
  "»": "«»",
  "‹": "›",
  "›": "‹›",
  "‘": "’‚",
  "’": "‘’",
  "‚": "‘’‛",
  "‛": "‚",
  "“": "”„",
  "”": "“”",
  "„": "“”‟",
  "‟": "„",
  "〝": "〞〟",
};

/** Whether two characters enclose a mark, as in `"*"` or `(*)`, which makes it plain text. */
export function arePaired(before: string, after: string): boolean {
  const closers = CLOSERS[before];
  if (closers !== undefined || isAscii(before)) return closers?.includes(after) ?? false;
  const distance = after.charCodeAt(0) - before.charCodeAt(0);
  return /\p{Pf}/u.test(before) ? distance === -1 : distance === 1 && /[\p{Ps}\p{Pi}]/u.test(before);
}

/** The earliest index, not before `floor`, at which a simple name that ends at `end` begins and `accepts` agrees. */
export function nameStart(text: string, end: number, floor: number, accepts: (start: number) => boolean) {
  let found: number | undefined;
  let start = end;
  while (start > floor && isAlphanumeric(text.charAt(start - 1))) {
    while (start > floor && isAlphanumeric(text.charAt(start - 1))) start--;
    if (accepts(start)) found = start;
    if (start === floor || !"-._+:".includes(text.charAt(start - 1))) break;
    start--;
  }
  return found;
}
