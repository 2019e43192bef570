import type { Nodes } from "mdast";
import { lastAtMost } from "../../../src/core/location.js";
import type { TextRange } from "../../../src/markdown/syntax.js";

/** A node with the offsets of its source. */
export interface NodeSpan<Node extends Nodes = Nodes> extends TextRange {
  node: Node;
}

type NodeOf<Type extends Nodes["type"]> = Extract<Nodes, { type: Type }>;

export function spanOf<Node extends Nodes>(node: Node, shift = 0): NodeSpan<Node> {
  return { node, start: (node.position?.start.offset ?? 0) + shift, end: (node.position?.end.offset ?? 0) + shift };
}

/** Every node below `root` in the order of the text, except what is inside one that `isOpaque`. */
export function spansBelow(root: Nodes, shift = 0, isOpaque?: (node: Nodes) => boolean): NodeSpan[] {
  const spans: NodeSpan[] = [];
  const waiting = childrenOf(root).toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    spans.push(spanOf(node, shift));
    if (!isOpaque?.(node)) for (const child of childrenOf(node).toReversed()) waiting.push(child);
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
  return spans.filter((span): span is NodeSpan<NodeOf<Type>> => (types as string[]).includes(span.node.type));
}

/** A test of whether an offset lies in one of `ranges`, which are in order and do not overlap. */
export function coverage(ranges: readonly TextRange[]): (offset: number) => boolean {
  const starts = ranges.map(({ start }) => start);
  return (offset) => offset < (ranges[lastAtMost(starts, offset)]?.end ?? 0);
}
