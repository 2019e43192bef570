import type { Nodes } from "mdast";
import { insert } from "../../../src/core/edits.js";
import type { MarkdownFault } from "./fault.js";
import { CODE_INDENT, type PageLine } from "./lines.js";
import type { JuliaPage } from "./page.js";
import { childrenOf, ofType, spanOf } from "./spans.js";
import { mayHoldBlocks } from "./unknown.js";

const MESSAGE = "Julia shows an empty admonition, because the text below it is not indented by four";

/** An admonition with nothing in it, above the text that was meant as its body. */
export function emptyAdmonitions({ text, tree, spans, lines }: JuliaPage): MarkdownFault[] {
  if (!text.includes("!!!")) return [];
  const parents = [tree, ...ofType(spans, "listItem", "admonition").map(({ node }) => node)];
  const empty = new Set<Nodes>(
    ofType(spans, "admonition").flatMap(({ node }) => (node.children.length > 0 ? [] : node)),
  );
  return parents.flatMap((parent) =>
    childrenOf(parent).flatMap((block, index, blocks): MarkdownFault[] => {
      const next = blocks[index + 1];
      if (!empty.has(block) || !next?.position) return [];
      const column = (block.position?.start.column ?? 1) - 1;
      const body = bodyOf(block, next, lines).filter(({ text }) => text.trim() !== "");
      const least = body.reduce((width, line) => Math.min(width, indentOf(line)), column + CODE_INDENT);
      if (least < column || body.some(({ text }) => mayHoldBlocks(text))) return [];
      const edits = body.map(({ start }) => insert(start, " ".repeat(column + CODE_INDENT - least)));
      return least < column + CODE_INDENT
        ? [{ rule: "admonition-indent", offset: spanOf(block).start, message: MESSAGE, edits }]
        : [];
    }),
  );
}

/** The lines that have some indent, or else a paragraph directly below. */
function bodyOf(admonition: Nodes, next: Nodes, lines: readonly PageLine[]): PageLine[] {
  const { line: first = 0, column = 1 } = admonition.position?.start ?? {};
  let end = first;
  for (let line = lines[end]; line && (line.text.trim() === "" || indentOf(line) >= column); ) line = lines[++end];
  const isDirectlyBelow = next.type === "paragraph" && next.position?.start.line === first + 1;
  return lines.slice(first, end === first && isDirectlyBelow ? next.position?.end.line : end);
}

function indentOf({ text }: PageLine): number {
  return text.search(/[^ ]/);
}
