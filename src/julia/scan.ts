import { lazy } from "../core/lazy.js";
import { ifSound } from "./errors.js";
import { Scanner } from "./scanner.js";
import { type Token, tokenize } from "./tokens.js";
import type { Item, JuliaSource } from "./tree.js";

/**
 * Sorts Julia source into tokens, brackets, blocks and statements. Expressions stay flat, which is what lets one
 * scanner read every version of the language. Throws a `JuliaSyntaxError`, or a `FileError` past a limit.
 */
export function scanJulia(text: string, file: string): JuliaSource {
  const tokens: Token[] = [];
  return { file, text, tokens, root: new Scanner({ file, text }, 0, tokens).readBlock("file", undefined, undefined) };
}

/**
 * The same tree, for reading only. It costs a fraction, because most function bodies and arguments are folded: only their end is
 * found. So a fault within one may go unnoticed, and `tokens` are not those of the tree.
 */
export function outlineJulia(text: string, file: string): JuliaSource {
  const root = new Scanner({ file, text }, 0, undefined).readBlock("file", undefined, undefined);
  const tokens = lazy(() => tokenize({ file, text }));
  return {
    file,
    text,
    root,
    get tokens() {
      return tokens();
    },
  };
}

/** A piece of code that is one statement, such as a line of a `@docs` block. Nothing if it cannot be scanned. */
export function scanExpression(code: string): { source: JuliaSource; items: readonly Item[] } | undefined {
  const source = ifSound(() => scanJulia(code, ""));
  const [only, ...others] = source?.root.statements ?? [];
  return source && only && others.length === 0 ? { source, items: only.items } : undefined;
}
