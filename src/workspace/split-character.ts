import { type Location, locator } from "../core/location.js";

/**
 * Bytes beyond ASCII, and an ASCII byte that ends a character in Shift-JIS, GBK, GB18030 or Big5: 95 5C is 表,
 * and ends in a backslash. Repeats of that byte belong to the match, so that doubling it counts as a change.
 */
const POSSIBLE_CHARACTERS = /[^\0-\x7f]+(?:([0-9@-~])\1*)?/g;

/** The first place where an edit of a text in a guessed code page changes what may be a character of several bytes. */
export function splitCharacter(path: string, before: string, after: string): Location | undefined {
  const kept: string[] = after.match(POSSIBLE_CHARACTERS) ?? [];
  let next = 0;
  for (const found of before.matchAll(POSSIBLE_CHARACTERS)) {
    next = kept.indexOf(found[0], next) + 1;
    if (next === 0) return locator(path, before)(found.index);
  }
  return undefined;
}
