import { htmlTokens, type OpenTag } from "../../commonmark/html.js";
import type { Location } from "../../core/location.js";
import type { Inline } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import { readImage, readLink } from "./links.js";
import type { MystPassage } from "./passage.js";

const STYLES = new Map<string, "strong" | "emphasis" | "subscript" | "superscript" | "inline">([
  ["b", "strong"],
  ["strong", "strong"],
  ["i", "emphasis"],
  ["em", "emphasis"],
  ["sub", "subscript"],
  ["sup", "superscript"],
  ["span", "inline"],
]);
const CODE_TAGS = new Set(["code", "kbd", "samp", "tt"]);
/** Tags that are nested more deeply stay raw HTML. */
const DEEPEST = 16;

/** Markdown gives each HTML tag in a line as a node of its own. Those that Julia Markdown can say are paired up. */
export function pairTags(nodes: Inline[], passage: MystPassage): Inline[] {
  const result: Inline[] = [];
  const open: { tag: OpenTag; at: Location; index: number }[] = [];
  for (const node of nodes) {
    const [tag] = node.type === "raw" ? htmlTokens(node.value) : [];
    const last = open.at(-1);
    if (tag?.kind === "open" && tag.name === "img") {
      result.push(readImage(tag.attributes.get("src") ?? "", tag.attributes.get("alt"), node.at, passage));
    } else if (tag?.kind === "close" && last && last.tag.name === tag.name) {
      open.pop();
      const [, ...children] = result.splice(last.index);
      result.push(...element(last.tag, children, last.at, passage));
    } else {
      const isKnown = tag?.kind === "open" && (tag.name === "a" || STYLES.has(tag.name) || CODE_TAGS.has(tag.name));
      if (isKnown && open.length < DEEPEST) open.push({ tag, at: node.at, index: result.length });
      result.push(node);
    }
  }
  return result;
}

function element({ name, attributes }: OpenTag, children: Inline[], at: Location, passage: MystPassage): Inline[] {
  const type = STYLES.get(name);
  if (type) return [{ type, at, children }];
  if (CODE_TAGS.has(name)) return [{ type: "literal", at, value: textOf(children) }];
  const [address, id] = [attributes.get("href"), attributes.get("id") ?? attributes.get("name")];
  const anchor: Inline[] = id ? [{ type: "target", at, names: [id.toLowerCase()], children: [] }] : [];
  return [...anchor, ...(address && children.length > 0 ? readLink(address, children, at, passage) : children)];
}
