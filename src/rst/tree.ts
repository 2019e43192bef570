import type { Inline, RstNode } from "./nodes.js";

const NONE: RstNode[] = [];

/** All child nodes in document order: titles, terms, captions and cells too. Do not change the array. */
export function childrenOf(node: RstNode): RstNode[] {
  switch (node.type) {
    case "text":
    case "literal":
      return NONE;
    case "paragraph":
    case "entry":
      return node.children;
    case "section":
      return [node.title, ...node.children];
    case "admonition":
    case "topic":
    case "sidebar":
      return [...optional(node.title), ...optional(node.subtitle), ...node.children];
    case "block_quote":
      return [...node.children, ...optional(node.attribution)];
    case "definition_list_item":
      return [...node.term, ...node.classifiers.flat(), ...node.children];
    case "field":
      return [...node.name, ...node.children];
    case "literal_block":
      return [...(node.caption ?? []), ...(node.parsed ?? [])];
    case "table":
      return [...optional(node.title), ...node.head, ...node.body];
    case "figure":
      return [node.image, ...(node.caption ?? []), ...node.legend];
    case "pending":
      return optional(node.title);
    default:
      return "children" in node ? (node.children as RstNode[]) : NONE;
  }
}

function optional(node: RstNode | undefined): RstNode[] {
  return node ? [node] : [];
}

/** Calls `visitor` on `node` and all below it, parents first. If it returns false, that node's children are skipped. */
export function visit(node: RstNode, visitor: (node: RstNode) => unknown): void {
  if (visitor(node) === false) return;
  const children = childrenOf(node);
  for (let index = 0; index < children.length; index++) visit(children[index] as RstNode, visitor);
}

/** The plain text of inline nodes, or of a node with all below it. Blocks are not set apart. */
export function textOf(nodes: RstNode | readonly Inline[]): string {
  if (!("type" in nodes)) return nodes.map(textOf).join("");
  if ("value" in nodes && typeof nodes.value === "string") return nodes.value;
  if (nodes.type === "image") return nodes.alt ?? "";
  return childrenOf(nodes).map(textOf).join("");
}

export function collapseWhitespace(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}

/** The form in which names of targets, sections and footnotes are compared. */
export function normalizeName(name: string): string {
  return collapseWhitespace(name).toLowerCase();
}

/** The class names in a list such as "Wide  side_note": lower-case ASCII words joined by hyphens. */
export function classNames(list: string): string[] {
  return list
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0080-\uFFFF]/g, "")
    .split(/\s+/)
    .map((name) => name.replace(/[^a-z0-9]+/g, "-").replace(/^[-0-9]+|-$/g, ""))
    .filter((name) => name !== "");
}

export function addClasses(node: RstNode, classes: readonly string[]): void {
  if (classes.length > 0) node.classes = [...new Set([...(node.classes ?? []), ...classes])];
}
