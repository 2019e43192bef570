import { FileError } from "../core/errors.js";
import { LIMITS } from "../core/limits.js";
import { type Location, lineStarts, locator, startOf } from "../core/location.js";

/** GitHub itself shows no more of a README. */
const MOST_CHARACTERS = 512_000;
const MOST_LINES = 20_000;
const DATA_ADDRESS = /\bdata:[\w/+.;=-]{0,99},[\w+/=%]+/g;
/** More marks of quotes and lists at the start of a line than may be nested: `> > - > ...`. */
const DEEP_LINE = new RegExp(String.raw`^(?: {0,3}(?:>|[*+-] |\d{1,9}[.)] )){${LIMITS.nestingDepth + 1}}`, "m");

/** remark takes more than linear time on long lists and deep quotes, so it is not given a text past these limits. */
export function refuseOversized(path: string, text: string): void {
  const refuse = (what: string) => new FileError("limit-exceeded", startOf(path), `the page has more than ${what}`);
  // An embedded image is one quick token, whatever its size.
  if (text.replace(DATA_ADDRESS, "").length > MOST_CHARACTERS) throw refuse("512,000 characters");
  if (lineStarts(text).length > MOST_LINES) throw refuse("20,000 lines");
  const deep = text.search(DEEP_LINE);
  if (deep >= 0) throw tooDeep(locator(path, text)(deep));
}

export function tooDeep(at: Location): FileError {
  return new FileError("limit-exceeded", at, `the markup is nested more than ${LIMITS.nestingDepth} deep`);
}
