import type { Entry } from "../../rst/nodes.js";
import { leadInto, type MdBlock, type Phrase, strong, text } from "../mdast.js";

export interface Cell {
  entry: Entry;
  blocks: MdBlock[];
}

const isBreak = ({ type }: Phrase) => type === "break";

/** The text of a cell that is one line and spans nothing. */
export function plainContent(cell: Cell | undefined): Phrase[] | undefined {
  const only = cell?.blocks.length === 1 && !cell.entry.morecols && !cell.entry.morerows ? cell.blocks[0] : undefined;
  return only?.type === "paragraph" && !only.children.some(isBreak) ? only.children : undefined;
}

/** A cell is one line. Paragraphs are joined; the items of a list, and hard breaks, go on in rows of their own. */
export function cellLines(blocks: readonly MdBlock[], changes: Set<string>): Phrase[][] {
  const lines: Phrase[][] = [];
  let isOpen = false;
  const add = (phrases: Phrase[]) => {
    const last = isOpen ? lines.pop() : undefined;
    if (last) changes.add("the paragraphs of a cell are joined");
    lines.push(last ? [...last, text(" "), ...phrases] : phrases);
    isOpen = true;
  };
  for (const block of blocks) {
    if (block.type === "list") {
      for (const [index, item] of block.children.entries()) {
        const [first = [], ...rest] = cellLines(item.children, changes);
        lines.push([text(block.ordered ? `${(block.start ?? 1) + index}. ` : "• "), ...first], ...rest);
      }
      isOpen = false;
    } else {
      const [first = [], ...rest] = blockLines(block, changes);
      add(first);
      lines.push(...rest);
    }
  }
  if (lines.length > 1) changes.add("the items or lines of a cell go on in extra rows");
  return lines;
}

function blockLines(block: MdBlock, changes: Set<string>): Phrase[][] {
  switch (block.type) {
    case "paragraph": {
      const lines: Phrase[][] = [[]];
      for (const phrase of block.children) {
        if (phrase.type === "break") lines.push([]);
        else lines.at(-1)?.push(phrase);
      }
      return lines;
    }
    case "math":
      return [[{ type: "inlineMath", value: block.value }]];
    case "admonition":
      changes.add("a note in a cell becomes text");
      return cellLines(leadInto([strong([text(block.title)])], ": ", block.children), changes);
    case "blockquote":
      return cellLines(block.children, changes);
    default:
      return [];
  }
}
