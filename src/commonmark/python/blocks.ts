import type { MdBlock } from "../../markdown/nodes.js";
import { closingFence, fencedCode, indentedCode } from "./code.js";
import { admonition, footnote, quote, startsContainer, tab } from "./containers.js";
import { htmlBlock, htmlOpening } from "./html.js";
import {
  definition,
  hashHeading,
  isRule,
  rule,
  startsDefinition,
  startsHeading,
  table,
  tableColumns,
  underlinedHeading,
} from "./leaves.js";
import { definitionList, list, startsItem } from "./lists.js";
import {
  findLine,
  isBlank,
  type NumberedLine,
  type PythonBlockReader,
  type PythonBlockRule,
  type ReadBlocks,
  textAt,
} from "./reader.js";

/** The first that matches wins. What none matches is a paragraph. */
const RULES: readonly PythonBlockRule[] = [
  fencedCode,
  indentedCode,
  htmlBlock,
  admonition,
  tab,
  table,
  hashHeading,
  rule,
  underlinedHeading,
  list,
  quote,
  footnote,
  definition,
  definitionList,
];

/** `$$`, and the marks that open and close `\[x\]` and `\begin{align}x\end{align}`. */
const DISPLAY_MARK = /\$\$|(?<!\\)\\(?:[[\]]|begin\{|end\{)/g;

export function readBlocks(lines: readonly NumberedLine[], reader: PythonBlockReader): MdBlock[] {
  const blocks: MdBlock[] = [];
  const skipBlanks = (index: number) => findLine(lines, index, (text) => !isBlank(text));
  for (let start = skipBlanks(0); start < lines.length; ) {
    let read: ReadBlocks | undefined;
    for (const blockRule of RULES) read ??= blockRule(lines, start, reader);
    read ??= paragraph(lines, start, reader);
    for (const block of read.blocks) {
      block.data = { source: lines[start]?.at, ...block.data };
      blocks.push(block);
    }
    start = skipBlanks(read.end);
  }
  return blocks;
}

function paragraph(lines: readonly NumberedLine[], start: number, reader: PythonBlockReader): ReadBlocks {
  const { features } = reader.dialect;
  const hasMaths = features.has("maths") || features.has("scriptMaths");
  let marks = 0;
  const end = findLine(lines, start + 1, (text, index) => {
    if (hasMaths)
      marks +=
        textAt(lines, index - 1)
          .replace(/`[^`]*`/g, "")
          .match(DISPLAY_MARK)?.length ?? 0;
    return isBlank(text) || (marks % 2 === 0 && interrupts(lines, index, reader));
  });
  const isContents = end === start + 1 && textAt(lines, start).trim() === "[TOC]";
  return {
    blocks: [{ type: "paragraph", children: reader.inline(lines.slice(start, end)), data: { isContents } }],
    end,
  };
}

function interrupts(lines: readonly NumberedLine[], index: number, reader: PythonBlockReader): boolean {
  const line = lines[index];
  if (!line) return true;
  const { text, at } = line;
  if (startsItem(text) && reader.container === "item") return true;
  const slip = startsItem(text) && isMeantAsList(lines, index) ? "list" : tableColumns(lines, index) && "table";
  if (slip) reader.report("markdown-slip", at, `MkDocs needed a blank line above this ${slip}; it is a ${slip} now`);
  return (
    slip !== undefined ||
    startsHeading(text, reader) ||
    isRule(text) ||
    startsContainer(text, reader) ||
    startsDefinition(lines, index, reader) ||
    htmlOpening(text) !== undefined ||
    closingFence(lines, index, reader) !== undefined
  );
}

/** A wrapped sentence may bring one "-" or "2." to the start of a line, but hardly two, or one after a colon. */
function isMeantAsList(lines: readonly NumberedLine[], index: number): boolean {
  if (/:[*_ ]*$/.test(textAt(lines, index - 1))) return true;
  return startsItem(
    textAt(
      lines,
      findLine(lines, index + 1, (text) => isBlank(text) || startsItem(text)),
    ),
  );
}
