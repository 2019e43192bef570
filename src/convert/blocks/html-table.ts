import type { Nodes } from "mdast";
import type { Table } from "../../rst/nodes.js";
import type { Context } from "../context.js";
import { isExternal } from "../inlines/files.js";
import { fence, type MdBlock } from "../mdast.js";
import type { Cell } from "./tables.js";

/** The last resort, for a table with code blocks or tables in its cells. */
export function htmlTable(node: Table, rows: Cell[][], context: Context): MdBlock {
  const lost: string[] = [];
  const lines = rows.flatMap((cells, index) => {
    const tag = index < node.head.length ? "th" : "td";
    const cell = ({ entry: { morecols, morerows }, blocks }: Cell) => {
      const spans = `${morecols ? ` colspan="${morecols + 1}"` : ""}${morerows ? ` rowspan="${morerows + 1}"` : ""}`;
      const [first] = blocks;
      const content = blocks.length === 1 && first?.type === "paragraph" ? first.children : blocks;
      return `<${tag}${spans}>${content.map((part) => toHtml(part, lost)).join("")}</${tag}>`;
    };
    return ["<tr>", ...cells.map(cell), "</tr>"];
  });
  const losses = lost.length > 0 ? `; these are now plain text: ${lost.join(", ")}` : "";
  context.report(
    "table-as-html",
    node.at,
    `a table with code blocks or tables in its cells is written as HTML${losses}`,
  );
  return fence("@raw html", ["<table>", ...lines, "</table>"].join("\n"));
}

const escaped = (value: string) => value.replace(/[&<>"]/g, (character) => `&${ENTITIES[character]};`);
const ENTITIES: Readonly<Record<string, string>> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };

const TAGS: Partial<Record<Nodes["type"], string>> = {
  paragraph: "p",
  emphasis: "em",
  strong: "strong",
  blockquote: "blockquote",
  listItem: "li",
  table: "table",
  tableRow: "tr",
  tableCell: "td",
};

function toHtml(node: Nodes, lost: string[]): string {
  const inner = "children" in node ? node.children.map((child) => toHtml(child, lost)).join("") : "";
  switch (node.type) {
    case "text":
      // KaTeX pairs dollar signs within one piece of text.
      return escaped(node.value).replaceAll("$", "<span>$</span>");
    case "inlineCode":
      return `<code>${escaped(node.value)}</code>`;
    case "code":
      if (node.lang === "@raw") return node.meta === "html" ? node.value : "";
      return `<pre><code class="${node.lang ? `language-${escaped(node.lang.replace(/^jldoctest.*/, "julia-repl"))}` : "nohighlight"}">${escaped(node.value)}</code></pre>`;
    case "inlineMath":
      return `<span>$${escaped(node.value)}$</span>`;
    case "math":
      return `<p>\\[${escaped(node.value)}\\]</p>`;
    case "break":
      return "<br>";
    case "list":
      return node.ordered ? `<ol start="${node.start ?? 1}">${inner}</ol>` : `<ul>${inner}</ul>`;
    case "admonition":
      return `<p><strong>${escaped(node.title)}</strong></p>${inner}`;
    case "link":
      if (/^(?:https?|ftp|mailto):/.test(node.url)) return `<a href="${escaped(node.url)}">${inner}</a>`;
      lost.push(`the link to ${node.url}`);
      return inner;
    case "image":
      if (isExternal(node.url)) return `<img src="${escaped(node.url)}" alt="${escaped(node.alt ?? "")}">`;
      lost.push(`the image ${node.url}`);
      return escaped(`(Image: ${node.alt || node.url})`);
    case "footnoteReference":
      lost.push(`the footnote mark ${node.identifier}`);
      return `[${node.identifier}]`;
    default:
      return TAGS[node.type] ? `<${TAGS[node.type]}>${inner}</${TAGS[node.type]}>` : inner;
  }
}
