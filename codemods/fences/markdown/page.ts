import type { Root } from "mdast";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import type { MarkdownRule } from "../rules.js";
import { type Fence, scanFences } from "./fence-scan.js";
import { type Line, splitLines } from "./lines.js";
import { coverage, type Span, spansBelow } from "./spans.js";

/** Whether the user wants `rule` applied at an offset. */
export type IsWanted = (rule: MarkdownRule, offset: number) => boolean;

/** A Markdown file or a docstring, as Julia reads it. */
export interface Page {
  text: string;
  lines: Line[];
  tree: Root;
  /** Julia's nodes in order, without those that it finds in what was meant as code. */
  spans: Span[];
  /** The fences that the author meant, whether or not Julia reads them. */
  fences: Fence[];
  isWanted: IsWanted;
}

export function readPage(text: string, isWanted: IsWanted): Page {
  const lines = splitLines(text);
  const tree = fromJuliaMarkdown(text);
  const all = spansBelow(tree);
  const fences = scanFences(lines, all);
  const isInCode = coverage(fences.map(({ opener, end }) => ({ start: opener.line.end, end })));
  return { text, lines, tree, spans: all.filter(({ start }) => !isInCode(start)), fences, isWanted };
}
