import type { Nodes, Root } from "mdast";
import { toLf } from "../../src/core/edits.js";
import type { StringValue } from "../../src/julia/string-value.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { UNKNOWN, withUnknown } from "../fences/markdown/unknown.js";
import type { CheckRule } from "./rules.js";

/** A piece of Julia Markdown: a page, or one docstring. */
export interface Document {
  kind: "page" | "docstring";
  path: string;
  text: string;
  tree: Root;
  /** The nodes of the tree in order, but for the links and code blocks that are partly computed. */
  nodes: readonly Nodes[];
}

/** Reports a fault at an offset of the document's text. */
export type Flag = (rule: CheckRule, offset: number, message: string) => void;

export function readPage(original: string, path: string): Document {
  const text = toLf(original);
  const tree = fromJuliaMarkdown(text, { file: path });
  return { kind: "page", path, text, tree, nodes: nodesIn(tree) };
}

export function readDocstring(value: StringValue, path: string): Document {
  const page = readPage(withUnknown(value.text, value.interpolations), path);
  const isComputed = (node: Nodes) =>
    (node.type === "link" || node.type === "image" || node.type === "code") && sourceOf(node, page).includes(UNKNOWN);
  return { ...page, kind: "docstring", nodes: page.nodes.filter((node) => !isComputed(node)) };
}

export const offsetOf = (node: Nodes): number => node.position?.start.offset ?? 0;

export function sourceOf(node: Nodes, { text }: Document): string {
  return text.slice(offsetOf(node), node.position?.end.offset);
}
