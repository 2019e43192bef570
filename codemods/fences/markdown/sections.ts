import type { Nodes } from "mdast";
import { lastAtMost } from "../../../src/core/location.js";
import type { TextRange } from "../../../src/markdown/syntax.js";
import { marksStart } from "./fence-scan.js";
import type { JuliaPage } from "./page.js";
import { childrenOf, coverage, ofType, spanOf } from "./spans.js";

/** After an empty line, text in the first column ends every list, quote and note, unless it is `- ` or `1. `. */
const SECTION_START = /\n[ \t]*\n(?![-*+][ \t\n]|\d+[.)][ \t\n])(?=\S)/g;
/** A line that starts a block for GitHub: `|---|`, `[^1]:`, `!!! `, or a list marker before a tab. */
const BLOCK_IN_PARAGRAPH = /^[ \t>]*(?:[|:-][-|: \t]*$|\[\^\w+\]:|!!! |(?:[-*+]|\d+[.)])\t)/m;
const SET_OFF = /\n[ \t]*\n\S$/;
const CONTAINERS: readonly Nodes["type"][] = ["list", "blockquote", "admonition", "footnoteDefinition"];

/**
 * The parts of a page where GitHub may find other blocks than Julia does. Each can be read without the rest, and most
 * pages have none, which matters because GitHub's reader is slow.
 */
export function suspectSections(page: JuliaPage): TextRange[] {
  const suspects = suspectOffsets(page);
  if (suspects.length === 0) return [];
  const isInFence = coverage(page.fences.map(({ opener, end }) => ({ start: opener.line.end, end })));
  const cuts = [...page.text.matchAll(SECTION_START)].map((cut) => cut.index + cut[0].length);
  const starts = [0, ...cuts.filter((cut) => !isInFence(cut))];
  const numbers = new Set(suspects.map((offset) => lastAtMost(starts, offset)));
  for (const { opener, closer, isForJulia } of page.fences) {
    if (isForJulia || closer?.marks !== opener.marks) numbers.delete(lastAtMost(starts, marksStart(opener)));
  }
  return [...numbers].map((number) => ({ start: starts[number] ?? 0, end: starts[number + 1] ?? page.text.length }));
}

function suspectOffsets({ text, tree, spans, fences }: JuliaPage): number[] {
  const parents = ofType(spans, "listItem", "blockquote", "admonition", "footnoteDefinition").map(({ node }) => node);
  return [
    fences.filter(({ isRead }) => !isRead).map(({ opener }) => marksStart(opener)),
    ofType(spans, "paragraph")
      .filter(({ start, end }) => BLOCK_IN_PARAGRAPH.test(text.slice(start, end)))
      .map(({ start }) => start),
    ofType(spans, "list")
      .filter(({ node }) => hasUnevenMarkers(text, node))
      .map(({ start }) => start),
    [tree, ...parents].flatMap((parent) => blocksCloseToContainer(text, parent)),
  ].flat();
}

function hasUnevenMarkers(text: string, list: Nodes): boolean {
  const items = childrenOf(list);
  const column = items[0]?.position?.start.column;
  return items.some((item) => {
    const { start, end } = spanOf(item);
    return item.position?.start.column !== column || /^\S+ {2}/.test(text.slice(start, end));
  });
}

/** The blocks after a container that may have been meant to be inside: no empty line and first column set them off. */
function blocksCloseToContainer(text: string, parent: Nodes): number[] {
  const blocks = childrenOf(parent);
  return blocks.flatMap((block, index) => {
    const above = blocks[index - 1];
    if (!above || !CONTAINERS.includes(above.type)) return [];
    const { start } = spanOf(block);
    if (block.type === "heading" && block.position?.start.column === 1) return [];
    return SET_OFF.test(text.slice(spanOf(above).end, start + 1)) ? [] : [start];
  });
}
