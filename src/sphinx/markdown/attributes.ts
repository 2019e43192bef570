import type { Html, Nodes } from "mdast";
import type { InlinePattern } from "../../commonmark/patterns.js";
import type { Location } from "../../core/location.js";
import type { Inline } from "../../rst/nodes.js";
import { normalizeName } from "../../rst/tree.js";
import type { MystPassage } from "./passage.js";

/** `{width=50%}` or `{.external #id}`. */
const ATTRIBUTES = String.raw`\{\s*(?:[#.]\w|[\w-]+=)[^{}]{0,999}\}`;
/** Attributes directly after an image, a link or a code span. */
export const INLINE_ATTRIBUTES = new RegExp(`^${ATTRIBUTES}`);

/** `[some words]{.red #id}`, which stays whole in an `html` node. */
export const SPAN: InlinePattern = {
  start: "[",
  pattern: new RegExp(String.raw`(?<!\])\[[^[\]^][^[\]]{0,999}\]${ATTRIBUTES}`, "y"),
  build: (value) => [{ type: "html", value }],
};

export const isSpan = (node: Nodes): node is Html => node.type === "html" && node.value.startsWith("[");

/** The words stay, and an id becomes a label. */
export function readSpan({ value }: Html, at: Location, { parser }: MystPassage): Inline[] {
  const end = value.indexOf("]");
  const children = parser.parseInline(value.slice(1, end), at);
  const id = /[\s{]#([^\s}]+)/.exec(value.slice(end))?.[1];
  return id ? [{ type: "target", at, names: [normalizeName(id)], children }] : children;
}
