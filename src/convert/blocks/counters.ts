import type { EnumeratedList } from "../../rst/nodes.js";

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(ordinal: number): string {
  let numeral = "";
  let left = ordinal;
  for (const [digits, value] of NUMERALS) {
    numeral += digits.repeat(Math.floor(left / value));
    left %= value;
  }
  return numeral;
}

/** After `z` comes `aa`, as in a browser. */
function letters(ordinal: number): string {
  return ordinal > 0 ? letters(Math.floor((ordinal - 1) / 26)) + (((ordinal - 1) % 26) + 10).toString(36) : "";
}

/** The mark of an item in a list that does not count in numbers. */
export function counter(ordinal: number, enumtype: Exclude<EnumeratedList["enumtype"], "arabic">): string {
  const mark = enumtype.endsWith("roman") ? roman(ordinal) : letters(ordinal);
  return enumtype.startsWith("upper") ? mark.toUpperCase() : mark;
}
