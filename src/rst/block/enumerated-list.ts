import type { SourceLine } from "../extension.js";
import { locationIn } from "../lines.js";
import type { Block, EnumeratedList } from "../nodes.js";
import type { Cursor } from "./cursor.js";
import { opensFence } from "./fence.js";
import { readListItem } from "./lists.js";

/** `1.`, `a)`, `(iv)` or `#.` */
export const ENUMERATOR = /^(?:(\()(?=[^).]+\))|)(\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)([.)])(?: +|$)/;

type Numbering = EnumeratedList["enumtype"];

interface Enumerator {
  length: number;
  prefix: string;
  suffix: string;
  numbering: Numbering;
  /** None for `#`. */
  ordinal: number | undefined;
}

/** A well-formed numeral, such as `xiv` but not `iiii`. */
const ROMAN = /^m{0,4}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/i;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

function romanValue(numeral: string): number {
  if (!ROMAN.test(numeral)) return Number.NaN;
  const digits = [...numeral.toLowerCase()].map((digit) => ROMAN_DIGITS[digit] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

const letterValue = (letter: string) => Number.parseInt(letter, 36) - 9;

const NUMBERINGS: Readonly<Record<Numbering, { pattern: RegExp; value: (label: string) => number }>> = {
  arabic: { pattern: /^\d+$/, value: Number },
  loweralpha: { pattern: /^[a-z]$/, value: letterValue },
  upperalpha: { pattern: /^[A-Z]$/, value: letterValue },
  lowerroman: { pattern: /^[ivxlcdm]+$/, value: romanValue },
  upperroman: { pattern: /^[IVXLCDM]+$/, value: romanValue },
};

/** A lone letter is alphabetic, except for `i`, unless the list so far says otherwise. */
function numberingOf(label: string, expected: Numbering | undefined): Numbering {
  if (expected && NUMBERINGS[expected].pattern.test(label)) return expected;
  if (/^[\d#]/.test(label)) return "arabic";
  const isRoman = label.length > 1 || /i/i.test(label);
  return `${label === label.toLowerCase() ? "lower" : "upper"}${isRoman ? "roman" : "alpha"}`;
}

function parseEnumerator(text: string, expected?: Numbering): Enumerator | undefined {
  const [marker, prefix = "", label = "", suffix = ""] = ENUMERATOR.exec(text) ?? [];
  if (marker === undefined) return undefined;
  const numbering = label === "#" ? (expected ?? "arabic") : numberingOf(label, expected);
  const ordinal = label === "#" ? undefined : NUMBERINGS[numbering].value(label);
  return Number.isNaN(ordinal) ? undefined : { length: marker.length, prefix, suffix, numbering, ordinal };
}

function follows(next: Enumerator, previous: Enumerator): boolean {
  if (next.prefix !== previous.prefix || next.suffix !== previous.suffix) return false;
  if (next.ordinal === undefined) return true;
  return next.numbering === previous.numbering && next.ordinal - 1 === previous.ordinal;
}

/** The enumerator at the cursor, unless the next line shows it to be the start of a sentence: "A. Einstein said". */
function itemEnumerator(cursor: Cursor, expected?: Numbering): Enumerator | undefined {
  const enumerator = parseEnumerator(cursor.text(), expected);
  const below = cursor.text(1);
  if (!enumerator || below === "" || below.startsWith(" ") || opensFence(cursor, 1)) return enumerator;
  const next = parseEnumerator(below, enumerator.numbering);
  return next && below.includes(" ") && follows(next, enumerator) ? enumerator : undefined;
}

export function readEnumeratedList(cursor: Cursor, firstLine: SourceLine): Block[] | undefined {
  const first = itemEnumerator(cursor);
  if (!first) return undefined;
  let previous: Enumerator | undefined;
  const children = cursor.repeat((line) => {
    const enumerator = itemEnumerator(cursor, first.numbering);
    if (!enumerator || (previous && !follows(enumerator, previous))) return undefined;
    previous = enumerator;
    return readListItem(cursor, line, enumerator.length);
  });
  cursor.expectBlankLine("the list");
  const { numbering: enumtype, prefix, suffix, ordinal = 1 } = first;
  const list: EnumeratedList = {
    type: "enumerated_list",
    at: locationIn(firstLine),
    enumtype,
    prefix,
    suffix,
    children,
  };
  if (ordinal !== 1) list.start = ordinal;
  return [list];
}
