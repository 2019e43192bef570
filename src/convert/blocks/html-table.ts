import { escapeHtml, type HtmlHandlers, type HtmlTarget, toHtml } from "../../markdown/html.js";
import type { Table } from "../../rst/nodes.js";
import type { Context } from "../context.js";
import { isExternal } from "../inlines/files.js";
import { fence, type MdBlock } from "../mdast.js";
import type { Cell } from "./cells.js";

/** The last resort, for a table with code blocks or tables in its cells. */
export function htmlTable(node: Table, rows: Cell[][], context: Context): MdBlock {
  const lost: string[] = [];
  const target = inDocumenter(lost);
  const lines = rows.flatMap((cells, index) => {
    const tag = index < node.head.length ? "th" : "td";
    const cell = ({ entry: { morecols, morerows }, blocks }: Cell) => {
      const spans = `${morecols ? ` colspan="${morecols + 1}"` : ""}${morerows ? ` rowspan="${morerows + 1}"` : ""}`;
      const [first] = blocks;
      const content = blocks.length === 1 && first?.type === "paragraph" ? first.children : blocks;
      return `<${tag}${spans}>${content.map((part) => toHtml(part, target)).join("")}</${tag}>`;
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

/** HTML inside a Documenter page. `lost` gets what only Markdown can say there. */
function inDocumenter(lost: string[]): HtmlTarget {
  const asText = (what: string, text: string) => {
    lost.push(what);
    return text;
  };
  const handlers: HtmlHandlers = {
    // KaTeX pairs dollar signs within one piece of text.
    text: ({ value }) => escapeHtml(value).replaceAll("$", "<span>$</span>"),
    code({ lang, meta, value }) {
      if (lang === "@raw") return meta === "html" ? value : "";
      const name = lang ? `language-${lang.replace(/^jldoctest.*/, "julia-repl")}` : "nohighlight";
      return `<pre><code class="${escapeHtml(name)}">${escapeHtml(value)}</code></pre>`;
    },
    inlineMath: ({ value }) => `<span>$${escapeHtml(value)}$</span>`,
    math: ({ value }) => `<p>\\[${escapeHtml(value)}\\]</p>`,
    admonition: ({ title }, inner) => `<p><strong>${escapeHtml(title)}</strong></p>${inner()}`,
    link: ({ url }, inner) =>
      /^(?:https?|ftp|mailto):/.test(url)
        ? `<a href="${escapeHtml(url)}">${inner()}</a>`
        : asText(`the link to ${url}`, inner()),
    image: ({ url, alt }) =>
      isExternal(url)
        ? `<img src="${escapeHtml(url)}" alt="${escapeHtml(alt ?? "")}">`
        : asText(`the image ${url}`, escapeHtml(`(Image: ${alt || url})`)),
    footnoteReference: ({ identifier }) => asText(`the footnote mark ${identifier}`, `[${identifier}]`),
  };
  return { escape: escapeHtml, handlers };
}
