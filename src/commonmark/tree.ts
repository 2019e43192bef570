import type { Nodes, Parents, Root, RootContent } from "mdast";
import { LIMITS } from "../core/limits.js";
import type { Location } from "../core/location.js";
import "../markdown/nodes.js";
import { tooDeep } from "./limits.js";

declare module "mdast" {
  interface HeadingData {
    /** The `#fragments` that led to this heading on the old site. */
    fragments?: string[];
    /** The `@id` to give it if a link needs one. */
    id?: string;
  }
  interface Data {
    /** Of a formula within a paragraph: it was shown on a line of its own. */
    isDisplayed?: boolean;
    /** Of a text: its marks were escaped, so they pair with no others. */
    isLiteral?: boolean;
    /** Of a paragraph: it stands for the page's table of contents. */
    isContents?: boolean;
  }
}

/** A page as its old renderer read it. Links are as written, raw HTML is unread, and nodes have `data.source`. */
export interface MarkdownDocument {
  path: string;
  tree: Root;
  /** The title in the page's metadata. */
  title?: string;
}

/** Puts what `replace` gives in the place of each node below `parent`, innermost first. */
export function replaceNodes(
  parent: Parents,
  replace: (node: RootContent, parent: Parents) => RootContent | RootContent[] | undefined,
): void {
  const children: RootContent[] = parent.children.flatMap((node) => {
    if ("children" in node) replaceNodes(node, replace);
    return replace(node, parent) ?? node;
  });
  Object.assign(parent, { children });
}

/** Gives each node of a remark tree its `data.source`, and refuses a tree that is too deep to walk. */
export function addSources(node: Nodes, locate: (offset: number) => Location, depth = 0): void {
  const offset = node.position?.start.offset;
  if (offset !== undefined) node.data = { ...node.data, source: locate(offset) };
  if (depth > LIMITS.nestingDepth) throw tooDeep(locate(offset ?? 0));
  if ("children" in node) for (const child of node.children) addSources(child, locate, depth + 1);
}

/** The words of a heading as a browser has them, from which renderers make its `#fragment`. */
export function visibleText(node: Nodes): string {
  if (node.type === "html" || node.type === "image") return "";
  if ("children" in node) return node.children.map(visibleText).join("");
  return "value" in node ? node.value : "";
}
