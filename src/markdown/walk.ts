import type { Nodes } from "mdast";

/** A node and all below it, in the order of the document. */
export function nodesIn(root: Nodes): Nodes[] {
  const nodes: Nodes[] = [];
  const visit = (node: Nodes) => {
    nodes.push(node);
    if ("children" in node) for (const child of node.children) visit(child);
  };
  visit(root);
  return nodes;
}
