import type { Nodes } from "mdast";
import { type CheckedText, type Flag, offsetOf, sourceOf } from "./document.js";

interface Leftover {
  what: string;
  /** Looked for in the source of a text node. */
  pattern: RegExp;
  /** What must come next, after the text or after the paragraph that it ends. */
  before?: readonly Nodes["type"][];
}

const LEFTOVERS: readonly Leftover[] = [
  { what: "role", pattern: /(?<=^|[\s(])(?::[a-z][\w-]*){1,2}:$/, before: ["inlineCode", "inlineMath"] },
  // `.. note::` and `.. |logo| image::`.
  { what: "directive", pattern: /(?<=^[ \t]{0,40})\.\. +(?:\|[^|\n]+\| +)?[a-z][\w:-]*::(?=\s|$)/m },
  { what: "label", pattern: /(?<=^[ \t]{0,40})\.\. +_[\w .-]+:(?=\s|$)/m },
  // `:param x:` and `:returns:`.
  { what: "field", pattern: /(?<=^[ \t]{0,40}):(?:param \w+|type \w+|returns?|rtype):(?=\s)/m },
  { what: "literal block marker", pattern: /(?<=[\p{L})] ?)::$/u, before: ["code", "paragraph"] },
  {
    // `.. [1]` and `[1]_`.
    what: "footnote",
    pattern: /(?<=^[ \t]{0,40})\.\. +\[[#*\w-]+\](?=\s)|(?<=\s)\[(?:\d+|#[\w-]*)\]_(?=$|[\s.,;:)])/m,
  },
  { what: "title underline", pattern: /(?<=\n)([\^"'+])\1{3,}(?=[ \t]*$)/m },
];

/** What each leftover and each RST link has a part of: `` :` ``, `.. `, `:param`, `::` at a line's end, `]_`, `^^^^`. */
const ANY_SIGN = /:[`$]|\.\. |:(?:param|type|return|rtype)|::\s|[\]`]_|[\^"'+]{4}/;

export function checkLeftoverRst(document: CheckedText, flag: Flag): void {
  if (!ANY_SIGN.test(document.text)) return;
  for (const [index, node] of document.nodes.entries()) {
    if (node.type === "inlineCode" && isRstLink(node.value, document.text.charAt(node.position?.end.offset ?? 0))) {
      flag("leftover-rst", offsetOf(node), `${sourceOf(node, document)}_ is an RST link`);
    }
    if (node.type !== "text") continue;
    const next = document.nodes[index + 1]?.type;
    for (const { what, pattern, before } of LEFTOVERS) {
      if (before && !before.some((type) => type === next)) continue;
      const match = pattern.exec(sourceOf(node, document));
      if (!match) continue;
      flag("leftover-rst", offsetOf(node) + match.index, `${match[0]} is an RST ${what}`);
      break;
    }
  }
}

function isRstLink(code: string, following: string): boolean {
  return following === "_" && /\s<[^\s<>]+>$/.test(code);
}
