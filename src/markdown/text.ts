import type { Nodes } from "mdast";

/** The text of a node without its markup. Nothing is put between the texts of neighbouring blocks. */
export function plainText(node: Nodes): string {
  if ("value" in node) return node.value;
  if (node.type === "image") return node.alt ?? "";
  if (node.type === "break") return "\n";
  let text = "";
  if ("children" in node) for (const child of node.children) text += plainText(child);
  return text;
}
