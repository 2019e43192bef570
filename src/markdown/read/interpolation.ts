import { lazy } from "../../core/lazy.js";
import type { Interpolation } from "../nodes.js";
import { matchAt } from "../syntax.js";
import type { Delimiters } from "./delimiters.js";

/** What is plainly no Julia: `$(...)`, `$[^note]`, and two words in a row as in the shell's `$(make all)`. */
const NO_CODE =
  /\$(?:\(\.\.\.\)|\[\^|\((?!(?:begin|for|function|if|let|quote|try|while) )[a-z]\w* +(?!(?:in|isa|for|where)\b)\w)/iy;
/** In order of precedence. */
const atoms = lazy(() => ({
  /** `x`, `push!` or `€`. */
  name: /[\p{L}\p{Nl}\p{So}_¢-¥₠-₿][\p{L}\p{N}\p{M}\p{So}_′!]*(?<!!(?==))/uy,
  /** `5`, `1_000`, `2.5e3` or `0xff`, but not `1.5.2`. */
  number: /(?!\d+\.\d+\.\d)(?:0x[\da-fA-F]+|(?:\d+(?:_\d+)*(?:\.(?!\.)\d*)?|\.\d+)(?:[eEf][+-]?\d+)?)/y,
  /** `"a"`, `'a'` or a command. One that is never closed takes all the rest of the text. */
  quoted: /"[^"]*"?|`[^`]*`?|'(?:[^'\\]|\\.)'|'[^']*$/uy,
  braced: /\{[^{}]*\}/y,
  symbol: /:[\p{L}_][\p{L}\p{N}_!]*/uy,
  macroCall: /@[\p{L}_][^\n]*/uy,
  /** `+`, `<=` or `∘`, but not one that cannot stand alone, such as `+=` or `->`. */
  operator: /(?![+*/\\^%&|$-]=|->|--|\*\*|&&|\|\||:\s)(?:[<>!=]=|[<>]:|[$+*/\\^%&|<>~!:-]|(?!=)\p{Sm})/uy,
}));
const CLOSING_WORDS = ["end", "else", "elseif", "catch", "finally"];

/**
 * `$x`, `$5` or `$(f(x))` at `start`. Julia hands the text to its own parser for one atom; this knows the atoms that
 * turn up in prose, and takes most of what stands in balanced brackets for code. The value is the source text.
 */
export function readInterpolation(
  text: string,
  delimiters: Delimiters,
  start: number,
  limit: number,
): { node: Interpolation; end: number } | undefined {
  const first = text[start + 1];
  if (first === "(" || first === "[") {
    const closer = delimiters.balancing(start + 1, limit);
    if (closer === undefined || matchAt(NO_CODE, text, start)) return undefined;
    const value = first === "(" ? text.slice(start + 2, closer) : text.slice(start + 1, closer + 1);
    return { node: { type: "interpolation", value }, end: closer + 1 };
  }
  const rest = text.slice(start + 1, limit);
  for (const atom of Object.values(atoms())) {
    const value = matchAt(atom, rest, 0)?.[0];
    if (value === undefined || CLOSING_WORDS.includes(value)) continue;
    return { node: { type: "interpolation", value }, end: start + 1 + value.length };
  }
  return undefined;
}
