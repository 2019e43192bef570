import type { RootContent, RootContentMap } from "mdast";

/** By node type, its HTML. `inner` gives that of its children. */
export type HtmlHandlers = {
  [Type in keyof RootContentMap]?: (node: RootContentMap[Type], inner: () => string) => string;
};

/** What depends on where the HTML is shown: code blocks, formulas, links and the like. */
export interface HtmlTarget {
  escape(text: string): string;
  handlers: HtmlHandlers;
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

const TAGS: Partial<Record<RootContent["type"], string>> = {
  paragraph: "p",
  emphasis: "em",
  strong: "strong",
  blockquote: "blockquote",
  listItem: "li",
  table: "table",
  tableRow: "tr",
  tableCell: "td",
};

/** A node of Julia Markdown as HTML. One that neither this nor the target knows gives only its children. */
export function toHtml(node: RootContent, target: HtmlTarget): string {
  const inner = () => ("children" in node ? node.children.map((child) => toHtml(child, target)).join("") : "");
  const handler = target.handlers[node.type] as ((node: RootContent, inner: () => string) => string) | undefined;
  if (handler) return handler(node, inner);
  switch (node.type) {
    case "text":
      return target.escape(node.value);
    case "inlineCode":
      return `<code>${target.escape(node.value)}</code>`;
    case "break":
      return "<br>";
    case "thematicBreak":
      return "<hr>";
    case "list":
      return node.ordered ? `<ol start="${node.start ?? 1}">${inner()}</ol>` : `<ul>${inner()}</ul>`;
    default:
      return TAGS[node.type] ? `<${TAGS[node.type]}>${inner()}</${TAGS[node.type]}>` : inner();
  }
}
