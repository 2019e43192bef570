import type { Body } from "./block/body.js";
import type { SourceLine } from "./extension.js";
import type { Inline } from "./nodes.js";
import type { Parser } from "./parser.js";

/** The markup that a page is written in. RST and Sphinx's Markdown share the tree, the directives and the roles. */
export interface PageLanguage {
  toLines(text: string, file: string, firstLine?: number, tabWidth?: number): SourceLine[];
  readBlocks(lines: readonly SourceLine[], parser: Parser, body: Body): void;
  readInlines(lines: readonly SourceLine[], parser: Parser): Inline[];
}
