import { createRequire } from "node:module";
import type Katex from "katex";
import { lazy } from "../core/lazy.js";

/** KaTeX's table of macros. A `\gdef` in a formula adds to it. */
export type FormulaMacros = Record<string, string | object>;

// Loading it takes longer than converting a small manual.
const katex = lazy((): typeof Katex => createRequire(import.meta.url)("katex"));

/** These would print to the terminal, in the middle of a report. */
const SILENCED = ["\\message", "\\errmessage", "\\show"];

export function formulaMacros(definitions: Iterable<readonly [name: string, body: string]> = []): FormulaMacros {
  return Object.fromEntries([...SILENCED.map((name) => [name, "\\@secondoftwo{#1}{}"]), ...definitions]);
}

/** Letters, digits and common signs, with at most one script: `n`, `x_1` or `f(a + b)^2`. */
const PLAIN_FORMULA = /^[A-Za-z\d\s+\-*/=<>()[\],.;:|!]*(?:[_^][A-Za-z\d][A-Za-z\d\s+\-*/=<>()[\],.;:|!]*)?$/;

/** Why KaTeX rejects a formula, if it does. The plainest ones do not need KaTeX to be loaded. */
export function formulaFault(tex: string, isDisplayed: boolean, macros: FormulaMacros): string | undefined {
  if (PLAIN_FORMULA.test(tex)) return undefined;
  const result = typeset(tex, isDisplayed, macros);
  return "fault" in result ? result.fault : undefined;
}

/** MathML needs no font or script. KaTeX escapes the text, and without `trust` makes no link or image. */
export function typeset(
  tex: string,
  displayMode: boolean,
  macros = formulaMacros(),
): { mathml: string } | { fault: string } {
  const { renderToString, ParseError } = katex();
  try {
    return { mathml: renderToString(tex, { displayMode, macros, output: "mathml", strict: "ignore", maxSize: 20 }) };
  } catch (error) {
    // The types of KaTeX 0.16.8 omit `rawMessage`, the message without the quoted formula.
    return { fault: String(error instanceof ParseError && "rawMessage" in error ? error.rawMessage : error) };
  }
}
