import type { Code, Nodes, Root } from "mdast";
import { toLf } from "../../src/core/edits.js";
import { lazy } from "../../src/core/lazy.js";
import { lineStarts } from "../../src/core/location.js";
import type { Docstring } from "../../src/julia/docstrings.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { UNKNOWN, withUnknown } from "../fences/markdown/unknown.js";
import type { CheckRule } from "./rules.js";

/** A piece of Julia Markdown: a page, or one docstring. */
export interface CheckedText {
  kind: "page" | "docstring";
  path: string;
  text: string;
  tree: Root;
  /** The nodes of the tree in order, but for the links and code blocks that are partly computed. */
  nodes: readonly Nodes[];
}

/** Reports a fault at an offset of the document's text. */
export type Flag = (rule: CheckRule, offset: number, message: string) => void;

export function readPage(original: string, path: string): CheckedText {
  const text = toLf(original);
  const tree = fromJuliaMarkdown(text, { file: path });
  return { kind: "page", path, text, tree, nodes: nodesIn(tree) };
}

/** Nothing if its text is computed, or is no Markdown, as in `html"..."`. */
export function readDocstring({ literal, value }: Docstring, path: string): CheckedText | undefined {
  if (!value || !["", "raw", "md", "doc"].includes(literal?.prefix ?? "")) return undefined;
  const page = readPage(withUnknown(value.text, value.interpolations), path);
  const isComputed = (node: Nodes) =>
    (node.type === "link" || node.type === "image" || node.type === "code") && sourceOf(node, page).includes(UNKNOWN);
  return { ...page, kind: "docstring", nodes: page.nodes.filter((node) => !isComputed(node)) };
}

export const offsetOf = (node: Nodes): number => node.position?.start.offset ?? 0;

export function sourceOf(node: Nodes, { text }: CheckedText): string {
  return text.slice(offsetOf(node), node.position?.end.offset);
}

/** Gives the offset of a line of a fenced block by its index in the code. The opening fence is -1. */
export function lineOffsets(node: Code, document: CheckedText): (line: number) => number {
  const starts = lazy(() => lineStarts(sourceOf(node, document)));
  return (line) => offsetOf(node) + (starts()[line + 1] ?? 0);
}
