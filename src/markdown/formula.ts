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
