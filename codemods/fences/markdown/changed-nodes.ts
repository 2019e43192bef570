import type { Nodes, Root } from "mdast";
import type { TextEdit } from "../../../src/core/edits.js";
import { lastAtMost } from "../../../src/core/location.js";
import { childrenOf, type NodeSpan, spanOf } from "./spans.js";

/** A node that only one of two readings has, at its offsets in the text before the edits. */
export interface ChangedNode extends NodeSpan {
  isNew: boolean;
}

/** A node other than text, with the kinds of the blocks around it. */
interface Fact extends NodeSpan {
  around: string;
}

const INLINE: ReadonlySet<string> = new Set<Nodes["type"]>([
  "emphasis",
  "strong",
  "link",
  "image",
  "inlineCode",
  "inlineMath",
  "footnoteReference",
  "break",
]);

export const isInline = ({ type }: Nodes) => INLINE.has(type);

/** Where each of `edits`, which are in order, starts in the edited text. */
export function editedStarts(edits: readonly TextEdit[]): number[] {
  let shift = 0;
  return edits.map(({ start, end, text }) => {
    const edited = start + shift;
    shift += text.length - (end - start);
    return edited;
  });
}

/** How the tree `after` some edits, which are in order, differs from the one `before` them. */
export function changedNodes(before: Root, after: Root, edits: readonly TextEdit[]): ChangedNode[] {
  const starts = editedStarts(edits);
  const origin = (offset: number) => {
    const index = lastAtMost(starts, offset);
    const edit = edits[index];
    if (!edit) return offset;
    const past = offset - (starts[index] ?? 0);
    return past < edit.text.length ? Math.min(edit.start + past, edit.end) : edit.end + past - edit.text.length;
  };
  const olds = factsOf(before, (offset) => offset);
  const news = factsOf(after, origin);
  const changed: ChangedNode[] = [];
  for (let [o, n] = [0, 0]; o < olds.length || n < news.length; ) {
    const [old, fresh] = [olds[o], news[n]];
    if (old && fresh && isSame(old, fresh)) {
      o++;
      n++;
    } else if (old && (!fresh || (old.start <= fresh.start && !wraps(fresh, old)))) {
      changed.push({ ...old, isNew: false });
      o++;
    } else if (fresh) {
      changed.push({ ...fresh, isNew: true });
      n++;
    }
  }
  return changed;
}

function factsOf(tree: Root, origin: (offset: number) => number): Fact[] {
  const facts: Fact[] = [];
  const visit = (parent: Nodes, around: string) => {
    for (const node of childrenOf(parent)) {
      if (node.type === "text") continue;
      const { start, end } = spanOf(node);
      facts.push({ node, type: node.type, start: origin(start), end: origin(end - 1) + 1, around });
      if ("children" in node) visit(node, isInline(node) ? around : `${around} ${node.type}`);
    }
  };
  visit(tree, "");
  return facts;
}

/** A new link around a code span starts where that does, and leaves it as it was. */
const wraps = (outer: Fact, inner: Fact) =>
  outer.type === "link" &&
  inner.type !== "link" &&
  isInline(inner.node) &&
  outer.start === inner.start &&
  outer.end > inner.end;

/** A block that only grows or shrinks is the same: what it gains or loses shows in the nodes inside it. */
function isSame(a: Fact, b: Fact): boolean {
  if (a.start !== b.start || a.type !== b.type || a.around !== b.around) return false;
  return (a.end === b.end || !isInline(a.node)) && contentOf(a.node) === contentOf(b.node);
}

function contentOf(node: Nodes): string | undefined {
  if (node.type === "admonition") return node.title;
  return "value" in node ? node.value : "url" in node ? node.url : undefined;
}
