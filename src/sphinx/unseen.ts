import type { RstNode } from "../rst/nodes.js";

const UNSEEN = new Set<RstNode["type"]>([
  "comment",
  "substitution_definition",
  "build_hint",
  "module",
  "highlightlang",
]);

/** Whether a node shows nothing where it stands. */
export function isUnseen(node: RstNode): boolean {
  return UNSEEN.has(node.type) || (node.type === "target" && node.children.length === 0);
}
