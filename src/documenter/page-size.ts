import type { Code, Nodes } from "mdast";
import { plainText } from "../markdown/text.js";
import { nodesIn } from "../markdown/walk.js";

// Each figure is the least that Documenter's HTML writer adds, so a real page is never smaller than their sum.

/** The head, the sidebar's frame and the settings dialog. */
export const LAYOUT_BYTES = 4500;
/** The frame and the anchors of one entry in `@docs` or `@autodocs`, without its name. */
export const DOCSTRING_BYTES = 220;

const TAG_BYTES: Partial<Record<Nodes["type"], number>> = {
  emphasis: 9,
  strong: 17,
  inlineCode: 13,
  inlineMath: 15,
  math: 30,
  code: 45,
  link: 15,
  image: 20,
  list: 9,
  listItem: 9,
  blockquote: 25,
  admonition: 110,
  table: 15,
  tableRow: 9,
  tableCell: 34,
  heading: 17,
};

/** The least size of the HTML that Documenter writes for a page or a docstring, without what its blocks bring in. */
export function leastHtmlBytes(tree: Nodes, kind: "page" | "docstring"): number {
  let bytes = 0;
  for (const node of nodesIn(tree)) {
    if (node.type === "code" && kind === "page" && node.lang?.startsWith("@")) bytes += blockBytes(node);
    else bytes += (TAG_BYTES[node.type] ?? 0) + ("value" in node ? escapedBytes(node.value) : 0);
    if (node.type === "link" && !node.url.startsWith("@")) bytes += node.url.length;
  }
  for (const node of "children" in tree ? tree.children : []) {
    if (node.type === "paragraph") bytes += "<p></p>".length;
    // A heading's slug stands in two ids and two links.
    if (node.type === "heading" && kind === "page") bytes += 125 + (hasId(node) ? 0 : 4 * slugBytes(node));
  }
  return bytes;
}

const hasId = ({ children }: { children: readonly Nodes[] }) => children[0]?.type === "link";
const slugBytes = (heading: Nodes) => plainText(heading).replace(/[^A-Za-z\d]/g, "").length;

function blockBytes({ lang, value }: Code): number {
  if (lang === "@raw") return value.length;
  if (!/^@(?:example|repl)/.test(lang ?? "")) return 0;
  return escapedBytes(value.replace(/^.*#\s*hide\s*$/gim, "").trim());
}

/** `<`, `>`, `&` and quotes become entities of four bytes or more. */
function escapedBytes(text: string): number {
  return text.length + 3 * (text.match(/[<>&"']/g)?.length ?? 0);
}
