import type { Paragraph, PhrasingContent } from "mdast";
import { lastAtMost, lineStarts, startOf } from "../../core/location.js";
import { parseCommonMark } from "../parse.js";
import { patternSyntax } from "../patterns.js";
import { inlineReferences, type LinkTarget } from "../references.js";
import { addSources, replaceNodes } from "../tree.js";
import type { Dialect } from "./dialect.js";
import { inlinePatterns } from "./patterns.js";
import { dedent, joinLines, type NumberedLine } from "./reader.js";
import { applyTextExtensions } from "./text.js";

/** What a page defines, by `labelKey` for links. */
export interface Definitions {
  links: Map<string, LinkTarget>;
  footnotes: Set<string>;
}

/** The blocks are read already, so remark must see one paragraph. */
const NO_BLOCKS = {
  disable: {
    null: [
      "blockQuote",
      "codeFenced",
      "codeIndented",
      "headingAtx",
      "htmlFlow",
      "list",
      "setextUnderline",
      "thematicBreak",
    ],
  },
};

/** Stands for a space while remark reads an address. */
const SPACE = "\uE000";
/** A code span, or `](my file.md)`, or the `] [label]` of a reference with a space in it. */
const LOOSE_LINK =
  /(?<!`)(`+)(?!`)[^`]*\1|\]\((?=[^()\n]* )([^\s()<>"'][^()<>"'\n]*\.\w{2,5}(?:#[\w-]*)?)\)|\][ \n]\[([^[\]]+)\]/g;

export const labelKey = (label: string) => label.trim().replace(/\s+/g, " ").toUpperCase().toLowerCase();

/** The text of one paragraph, heading or cell. */
export function readInline(
  lines: readonly NumberedLine[],
  definitions: Definitions,
  dialect: Dialect,
): PhrasingContent[] {
  const trimmed = dedent(lines, Number.POSITIVE_INFINITY);
  const text = joinLines(trimmed)
    .trimEnd()
    .replace(LOOSE_LINK, (written, _, address?: string, label?: string) => {
      if (address) return written.replaceAll(" ", SPACE);
      return label && definitions.links.has(labelKey(label)) ? `][${label}]` : written;
    });
  // remark takes `[label]` for a link only if the same text defines it.
  const labels = Array.from(text.matchAll(/\[([^[\]]+)\]/g), ([, label = ""]) => labelKey(label));
  const stubs = [...new Set(labels)]
    .filter((label) => definitions.links.has(label))
    .map((label) => `\n\n[${label}]: x`);
  const source = text + stubs.join("");
  const { micromark, fromMarkdown } = patternSyntax(source, inlinePatterns(dialect, definitions.footnotes));
  const [first] = parseCommonMark(source, { micromark: [NO_BLOCKS, ...micromark], fromMarkdown }).children;
  const paragraph: Paragraph =
    first?.type === "paragraph" ? first : { type: "paragraph", children: [{ type: "text", value: text }] };
  const starts = lineStarts(text);
  addSources(paragraph, (offset) => {
    const index = lastAtMost(starts, offset);
    const at = trimmed[index]?.at ?? startOf("");
    return { ...at, column: at.column + offset - (starts[index] ?? 0) };
  });
  inlineReferences(paragraph, (identifier) => definitions.links.get(labelKey(identifier)));
  replaceNodes(paragraph, (node) => {
    if ("url" in node) node.url = node.url.replaceAll(SPACE, " ");
    if ("value" in node && text.includes(SPACE)) node.value = node.value.replaceAll(SPACE, " ");
    return node.type === "text" && node.value === "" ? [] : undefined;
  });
  applyTextExtensions(paragraph, dialect);
  return paragraph.children;
}
