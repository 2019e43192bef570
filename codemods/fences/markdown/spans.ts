import type { Nodes } from "mdast";
import { lastAtMost } from "../../../src/core/location.js";

export interface Range {
  start: number;
  end: number;
}

/** A node with the offsets of its source. */
export interface Span<Node extends Nodes = Nodes> extends Range {
  node: Node;
}

type NodeOf<Type extends Nodes["type"]> = Extract<Nodes, { type: Type }>;

export function spanOf<Node extends Nodes>(node: Node, shift = 0): Span<Node> {
  return { node, start: (node.position?.start.offset ?? 0) + shift, end: (node.position?.end.offset ?? 0) + shift };
}

/** Every node below `root` in the order of the text, except what is inside one that `isOpaque`. */
export function spansBelow(root: Nodes, shift = 0, isOpaque?: (node: Nodes) => boolean): Span[] {
  const spans: Span[] = [];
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

export function ofType<Type extends Nodes["type"]>(spans: readonly Span[], ...types: Type[]): Span<NodeOf<Type>>[] {
  return spans.filter((span): span is Span<NodeOf<Type>> => types.some((type) => type === span.node.type));
}

/** A test of whether an offset lies in one of `ranges`, which are in order and do not overlap. */
export function coverage(ranges: readonly Range[]): (offset: number) => boolean {
  const starts = ranges.map(({ start }) => start);
  return (offset) => offset < (ranges[lastAtMost(starts, offset)]?.end ?? 0);
}
