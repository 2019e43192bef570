import type { Nodes, Root } from "mdast";
import { isBlank, type PageLine, splitLines } from "./lines.js";
import { childrenOf, spanOf } from "./spans.js";

export type ContainerKind = "item" | "quote" | "admonition" | "footnote";

/** A block that holds blocks. Lines count from 0. */
export interface Container {
  kind: ContainerKind;
  start: number;
  first: number;
  parent: Container | undefined;
  /** The items of its list; itself alone if it is no item. */
  siblings: Container[];
}

/** A block that holds text. The first line of an admonition is a "title". */
export interface Leaf {
  kind: Nodes["type"] | "fence" | "title";
  node: Nodes;
  start: number;
  first: number;
  last: number;
  /** Outermost first. */
  containers: Container[];
}

/** The blocks of a text by one reader's account, in a form that can be compared with another's. */
export interface Outline {
  lines: PageLine[];
  leaves: Leaf[];
  leafAt: (Leaf | undefined)[];
  /** For each line, how many lines with content are above it. Mending blank lines leaves this number alone. */
  ranks: number[];
  /** By rank: the kind and the start of each block that the line is in. */
  readings: string[];
}

const CONTAINERS: Partial<Record<Nodes["type"], ContainerKind>> = {
  listItem: "item",
  blockquote: "quote",
  admonition: "admonition",
  footnoteDefinition: "footnote",
};

export function outline(text: string, tree: Root): Outline {
  const lines = splitLines(text);
  const leaves: Leaf[] = [];
  collectLeaves(text, tree, [], leaves);
  let count = 0;
  const ranks = lines.map((line) => (isBlank(line) ? count : count++));
  const leafAt = new Array<Leaf | undefined>(lines.length);
  const readings = new Array<string>(count).fill("");
  for (const leaf of leaves) {
    const reading = [...leaf.containers, leaf].map(({ kind, first }) => `${kind} ${ranks[first]}`).join();
    for (const [index, line] of linesOf(lines, leaf)) {
      leafAt[index] = leaf;
      if (!isBlank(line)) readings[ranks[index] ?? 0] = reading;
    }
  }
  return { lines, leaves, leafAt, ranks, readings };
}

/** The lines of a leaf, each with its number. */
export function linesOf(
  lines: readonly PageLine[],
  { first, last }: Pick<Leaf, "first" | "last">,
): [number, PageLine][] {
  return lines.slice(first, last + 1).map((line, index) => [first + index, line]);
}

function collectLeaves(text: string, parent: Nodes, containers: Container[], leaves: Leaf[]): void {
  const items: Container[] = [];
  for (const node of childrenOf(parent)) {
    const { start, first, last } = extentOf(text, node);
    const kind = node.type === "listItem" && text.startsWith("!!!", start) ? "admonition" : CONTAINERS[node.type];
    if (kind) {
      const container = { kind, start, first, parent: containers.at(-1), siblings: kind === "item" ? items : [] };
      container.siblings.push(container);
      const inside = [...containers, container];
      if (kind === "admonition") leaves.push({ kind: "title", node, start, first, last: first, containers: inside });
      collectLeaves(text, node, inside, leaves);
    } else if (node.type === "list") {
      collectLeaves(text, node, containers, leaves);
    } else if (leaves.at(-1)?.kind !== "title" || leaves.at(-1)?.first !== first) {
      leaves.push({ kind: leafKind(text, node), node, start, first, last, containers });
    }
  }
}

function extentOf(text: string, node: Nodes) {
  let { start } = spanOf(node);
  while (text[start] === " " || text[start] === "\t") start++;
  const { start: from, end: to } = node.position ?? {};
  const first = (from?.line ?? 1) - 1;
  return { start, first, last: Math.max(first, (to?.line ?? 1) - (to?.column === 1 ? 2 : 1)) };
}

function leafKind(text: string, node: Nodes): Leaf["kind"] {
  const isFenced = /[`~]/.test(text.charAt(spanOf(node).start));
  if (isFenced && (node.type === "code" || node.type === "math")) return "fence";
  return node.type === "definition" ? "paragraph" : node.type;
}
