import { lazy } from "../core/lazy.js";

// The three sets follow `Base.is_id_start_char`, `Base.is_id_char` and the suffixes of `Base.isoperator`.

/** Symbols that count as letters, such as `∂`, `∑`, `⊤` and `₋`. */
const LETTER_LIKE =
  "\\u207a-\\u207e\\u208a-\\u208e\\u2118\\u2140-\\u2144\\u2200\\u2202-\\u2207\\u220e-\\u2211\\u221e-\\u2222" +
  "\\u222b-\\u2233\\u223f\\u22a4\\u22a5\\u22be-\\u22c3\\u25f8-\\u25ff\\u266f\\u27c0\\u27c1\\u27d8\\u27d9" +
  "\\u299b-\\u29b4\\u2a00-\\u2a06\\u2a09-\\u2a16\\u2a1b\\u2a1c\\u309b\\u309c\\u{1d6c1}-\\u{1d7c3}\\u{1d7ce}-\\u{1d7e1}";
/** Unicode's "other symbols" are letters to Julia, except for these: `$`, `¦`, `⌿` and the arrows. */
const NOT_LETTERS = "$\\u00a6\\u2190-\\u21ff\\u233f\\ufffc\\ufffd";
const NAME_START = `\\p{L}\\p{Nl}\\p{Sc}\\p{So}_${LETTER_LIKE}`;
const PRIMES = "\\u2032-\\u2037\\u2057";
const NAME_REST = `${NAME_START}\\p{M}\\p{N}\\p{Pc}\\p{Sk}${PRIMES}`;
/** Matches `n₋`, `∂x′` and `push!`, but only the `a` of `a!=b`. The ASCII `^` and backtick are "modifier symbols" too. */
const namePattern = lazy(
  () => new RegExp(`(?![${NOT_LETTERS}])[${NAME_START}](?:(?![${NOT_LETTERS}^\`])[${NAME_REST}]|!(?!=))*`, "uy"),
);
/** Marks, primes, subscripts and superscripts, as in `+₁`, `⊗ᵀ` and `*̂`. */
const suffixPattern = lazy(
  () =>
    new RegExp(
      `[\\p{M}${PRIMES}\\u00b2\\u00b3\\u00b9\\u02b0-\\u02b8\\u02e1-\\u02e3\\u1d2c-\\u1d6a\\u1d9c-\\u1dbf` +
        "\\u2070-\\u209c\\u2c7c\\u2c7d\\ua71b-\\ua71d]*",
      "uy",
    ),
);
const ASCII_NAME = /[A-Za-z_](?:\w|!(?!=))*/y;
export const LAST_ASCII = 0x7f;

/** Where a sticky pattern's match at `start` ends, or `start` if there is none. */
export function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Where the identifier at `start` ends, or `start` if there is none. */
export function endOfName(text: string, start: number): number {
  const end = endOf(ASCII_NAME, text, start);
  // The full pattern is several times slower.
  return text.charCodeAt(end) > LAST_ASCII ? endOf(namePattern(), text, start) : end;
}

/** Where an operator that reaches to `end` ends with its suffix. */
export function endOfSuffix(text: string, end: number): number {
  return text.charCodeAt(end) > LAST_ASCII ? endOf(suffixPattern(), text, end) : end;
}
