import type { Root } from "mdast";
import type { Location } from "../../core/location.js";
import { writeBlocks } from "./blocks.js";
import { fitTree } from "./fit/blocks.js";
import { Losses, type WriterFinding } from "./fit/losses.js";
import { findMismatches } from "./self-check.js";

export type { WriterFinding };

export interface WrittenPage {
  text: string;
  /** What Julia Markdown cannot say, and was written in the nearest form. */
  losses: WriterFinding[];
  /** The blocks that Julia would not read as they were meant. Each is a fault of the writer. */
  mismatches: WriterFinding[];
  /** The line of `text` on which each top-level block that has a source starts. */
  alignment: { source: Location; line: number }[];
}

/** Fits any tree to Julia Markdown, writes it, and reads the text back to check it. `tree` is not changed. */
export function writePage(tree: Root): WrittenPage {
  const losses = new Losses();
  const fitted = fitTree(tree, losses);
  const texts = writeBlocks(fitted);
  const alignment: WrittenPage["alignment"] = [];
  let line = 1;
  for (const [index, text] of texts.entries()) {
    const source = fitted.children[index]?.data?.source;
    if (source) alignment.push({ source, line });
    line += countLineBreaks(text);
  }
  const text = texts.join("");
  return { text, losses: losses.findings, mismatches: findMismatches(fitted, texts, text), alignment };
}

function countLineBreaks(text: string): number {
  let count = 0;
  for (let offset = text.indexOf("\n"); offset >= 0; offset = text.indexOf("\n", offset + 1)) count++;
  return count;
}
