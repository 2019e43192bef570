import type { Nodes } from "mdast";
import { lastAtMost } from "../../../src/core/location.js";
import type { TextRange } from "../../../src/markdown/syntax.js";

/** A node with the offsets of its source. */
export interface NodeSpan<Node extends Nodes = Nodes> extends TextRange {
  node: Node;
  /** The node's own. Spans all have one shape and nodes do not, so this one is several times faster to read. */
  type: Node["type"];
}

type NodeOf<Type extends Nodes["type"]> = Extract<Nodes, { type: Type }>;

export function spanOf<Node extends Nodes>(node: Node, shift = 0): NodeSpan<Node> {
  const { type, position } = node;
  return { node, type, start: (position?.start.offset ?? 0) + shift, end: (position?.end.offset ?? 0) + shift };
}

/** Every node below `root` in the order of the text, except what is inside one that `isOpaque`. */
export function spansBelow(root: Nodes, shift = 0, isOpaque?: (node: Nodes) => boolean): NodeSpan[] {
  const spans: NodeSpan[] = [];
  // GitHub's reader nests without limit, so this walk is not recursive.
  const waiting = childrenOf(root).toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    spans.push(spanOf(node, shift));
    if (!("children" in node) || isOpaque?.(node)) continue;
    for (let index = node.children.length - 1; index >= 0; index--) waiting.push(node.children[index] as Nodes);
  }
  return spans;
}

export function childrenOf(node: Nodes): readonly Nodes[] {
  return "children" in node ? node.children : [];
}

export function ofType<Type extends Nodes["type"]>(
  spans: readonly NodeSpan[],
  ...types: Type[]
): NodeSpan<NodeOf<Type>>[] {
  return spans.filter((span): span is NodeSpan<NodeOf<Type>> => (types as string[]).includes(span.type));
}

/** A test of whether an offset lies in one of `ranges`, which are in order and do not overlap. */
export function coverage(ranges: readonly TextRange[]): (offset: number) => boolean {
  const starts = ranges.map(({ start }) => start);
  return (offset) => offset < (ranges[lastAtMost(starts, offset)]?.end ?? 0);
}
