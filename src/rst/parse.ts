import type { ParsedRst, ParseOptions } from "./extension.js";
import { Parser } from "./parser.js";

/**
 * Parses reStructuredText into a tree with docutils' node names. Invalid markup draws a warning and keeps its
 * text. Throws a `FileError` only past a limit. References and substitutions are left to `resolveDocument`.
 */
export function parseRst(text: string, options: ParseOptions = {}): ParsedRst {
  return new Parser(options).parsePage(text);
}
