import type { Nodes } from "mdast";
import { change } from "../../../src/core/edits.js";
import type { MarkdownFault } from "./fault.js";
import { continuationOf, type PageLine } from "./lines.js";
import type { JuliaPage } from "./page.js";
import { childrenOf, ofType, spanOf } from "./spans.js";

const ALERT = /^>[ \t]*\[!(\w+)\][ \t]*$/;
const ADMONITIONS: ReadonlyMap<string, string> = new Map([
  ["NOTE", "note"],
  ["TIP", "tip"],
  ["IMPORTANT", 'info "Important"'],
  ["WARNING", "warning"],
  ["CAUTION", 'danger "Caution"'],
]);

/** `> [!NOTE]` becomes `!!! note`, and the rest of the quote its body. */
export function alerts(page: JuliaPage): MarkdownFault[] {
  if (!page.text.includes("[!")) return [];
  const parents = [page.tree, ...ofType(page.spans, "listItem", "admonition").map(({ node }) => node)];
  const quotes = new Set<Nodes>(ofType(page.spans, "blockquote").map(({ node }) => node));
  return parents.flatMap((parent) =>
    childrenOf(parent).flatMap((block, index, blocks) =>
      quotes.has(block) && !isIndentedCode(blocks[index + 1], page) ? toAdmonition(block, parent, page) : [],
    ),
  );
}

/** It would become part of an admonition above it. */
function isIndentedCode(block: Nodes | undefined, { text }: JuliaPage): boolean {
  return block?.type === "code" && /\s/.test(text.charAt(spanOf(block).start));
}

function toAdmonition(quote: Nodes, parent: Nodes, { lines }: JuliaPage): MarkdownFault[] {
  const { start } = spanOf(quote);
  const [head, ...body] = lines.slice((quote.position?.start.line ?? 1) - 1, quote.position?.end.line);
  const kind = head && ALERT.exec(head.text.slice(start - head.start))?.[1];
  const admonition = kind && ADMONITIONS.get(kind.toUpperCase());
  if (!head || !admonition || body.length === 0) return [];
  const prefix = parent.type === "root" ? "" : head.text.slice(0, start - head.start);
  const edits = [
    ...change(head.start, head.text, `${prefix}!!! ${admonition}`),
    ...body.flatMap((line) => indentBody(line, continuationOf(prefix))),
  ];
  return [{ rule: "github-alert", offset: start, message: `Julia shows [!${kind}] as text in a plain quote`, edits }];
}

function indentBody(line: PageLine, margin: string) {
  const marker = line.text.indexOf(">", margin.lastIndexOf(">") + 1);
  const content = line.text.slice(marker + 1).replace(/^ /, "");
  return change(line.start, line.text, content === "" ? margin.trimEnd() : `${margin}    ${content}`);
}
