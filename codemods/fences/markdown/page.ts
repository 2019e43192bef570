import type { Root } from "mdast";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import type { Budget } from "../budget.js";
import type { IsWanted } from "../rounds.js";
import type { MarkdownRule } from "../rules.js";
import { type Fence, scanFences } from "./fence-scan.js";
import { type PageLine, splitLines } from "./lines.js";
import { possibleCode } from "./open-fences.js";
import { coverage, type NodeSpan, ofType, spansBelow } from "./spans.js";

/** What is known of a text from outside it. */
export interface Surroundings {
  /** The name that a docstring documents, which is empty if it is computed. A page has none. */
  documents?: string;
  /** Whether some file of the run holds this anchor or link. */
  isLinkedTo(anchor: string): boolean;
  /** That of the whole file. */
  budget: Budget;
}

/** A Markdown file or a docstring, as Julia reads it. */
export interface JuliaPage extends Surroundings {
  text: string;
  lines: PageLine[];
  tree: Root;
  /** Julia's nodes in order, without those that it finds in what was meant as code. */
  spans: NodeSpan[];
  /** Those of `spans` that hold inline text: paragraphs, headings and cells. */
  passages: NodeSpan[];
  /** The fences that the author meant, whether or not Julia reads them. */
  fences: Fence[];
  isWanted: IsWanted<MarkdownRule>;
}

export function readPage(text: string, isWanted: IsWanted<MarkdownRule>, surroundings: Surroundings): JuliaPage {
  const tree = fromJuliaMarkdown(text);
  let spans = spansBelow(tree);
  const { documents, isLinkedTo, budget } = surroundings;
  budget.spendOnJulia(spans.length, tree.position?.end.line ?? 0);
  const lines = splitLines(text);
  const fences = text.includes("```") || text.includes("~~~") ? scanFences(lines, spans) : [];
  if (fences.some(({ isRead }) => !isRead)) {
    const isInCode = coverage(possibleCode(fences));
    spans = spans.filter(({ start }) => !isInCode(start));
  }
  const passages = ofType(spans, "paragraph", "heading", "tableCell");
  return { text, lines, tree, spans, passages, fences, isWanted, documents, isLinkedTo, budget };
}
