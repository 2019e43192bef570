import type { PhrasingContent } from "mdast";
import {
  anchorTag,
  BLOCK_ELEMENTS,
  type HtmlToken,
  htmlTokens,
  type OpenTag,
  VOID_ELEMENTS,
} from "../../../src/commonmark/html.js";
import { scriptText } from "../../../src/convert/inlines/scripts.js";
import { inlineCode, text } from "../../../src/convert/mdast.js";
import { excerpt } from "../../../src/core/excerpt.js";
import { addTo } from "../../../src/core/groups.js";
import { LIMITS } from "../../../src/core/limits.js";
import type { Location } from "../../../src/core/location.js";
import { plainText } from "../../../src/markdown/text.js";
import type { PageReport } from "./page.js";

type Phrases = PhrasingContent[];
type Element = (content: Phrases, tag: OpenTag, at: Location, report: PageReport) => Phrases;

const textOf = (content: Phrases) => content.map(plainText).join("");
const raised: Element = (content, { name }, at, report) => {
  // A raised link is a footnote's mark.
  if (content.some(({ type }) => type !== "text" && type !== "emphasis")) return content;
  const kind = name === "sup" ? "superscript" : "subscript";
  // A whole sentence in <sub> is small print.
  if (/\w{3} \w/.test(textOf(content))) return content;
  const { written, isExact } = scriptText(textOf(content), kind);
  if (!isExact) report("nearest-form", at, `a ${kind} is written as ${excerpt(written)}`);
  return [text(written)];
};

const ELEMENT_GROUPS: readonly (readonly [names: string, Element])[] = [
  ["b strong mark", (children) => [{ type: "strong", children }]],
  ["i em var cite dfn u ins", (children) => [{ type: "emphasis", children }]],
  ["s del strike", (children) => [{ type: "delete", children }]],
  [
    "code tt kbd samp",
    (content) => (content.some(({ type }) => type === "link") ? content : [inlineCode(textOf(content))]),
  ],
  ["sub sup", raised],
  ["q", (content) => [text("“"), ...content, text("”")]],
  ["br", () => [{ type: "break" }]],
  ["span font small big abbr acronym time bdi bdo nobr wbr label picture source ruby rt rp", (content) => content],
  [
    "a",
    (children, { attributes }) => {
      const url = attributes.get("href");
      return url === undefined ? children : [{ type: "link", url, children }];
    },
  ],
  [
    "img",
    (_, { attributes }, at, report) => {
      const layout = ["width", "height", "align"].filter((name) => attributes.has(name));
      if (layout.length > 0)
        report("layout-dropped", at, `an image within text cannot keep its ${layout.join(" and ")}`);
      return [{ type: "image", url: attributes.get("src") ?? "", alt: attributes.get("alt") }];
    },
  ],
];
const ELEMENTS = new Map(
  ELEMENT_GROUPS.flatMap(([names, element]) => names.split(" ").map((name) => [name, element] as const)),
);

/** These and their content work only as HTML. */
const EMBEDDED = new Set(
  "audio button canvas embed iframe input math object script select style svg textarea video".split(" "),
);

const escaped = (value: string) => value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const tagOf = (node: PhrasingContent | undefined): HtmlToken | undefined =>
  node?.type === "html" ? htmlTokens(node.value)[0] : undefined;

/**
 * Julia Markdown has no HTML within a line, so each element becomes the Markdown that shows the same.
 * What is left as `html` must stand between paragraphs: anchors, tags of blocks, and players and the like.
 */
export function withoutInlineHtml(nodes: Phrases, around: Location, report: PageReport, depth = 0): Phrases {
  const tags = nodes.map(tagOf);
  const closers = pairTags(tags);
  const result: Phrases = [];
  for (let index = 0; index < nodes.length; index++) {
    const [node, tag] = [nodes[index], tags[index]];
    if (!node) continue;
    const at = node.data?.source ?? around;
    const close = closers.get(index) ?? index;
    if (node.type !== "html") {
      result.push(
        "children" in node ? { ...node, children: withoutInlineHtml(node.children, at, report, depth + 1) } : node,
      );
    } else if (!tag || !("name" in tag)) {
      if (tag?.kind === "text") result.push(text(tag.text));
      else report("dropped-comment", at, `a comment within a line is left out: ${excerpt(node.value)}`);
    } else if (EMBEDDED.has(tag.name)) {
      const parts = nodes
        .slice(index, close + 1)
        .map((part) => (part.type === "html" ? part.value : escaped(plainText(part))));
      result.push({ ...node, value: parts.join("") });
      index = close;
    } else if (BLOCK_ELEMENTS.has(tag.name) || tag.name === "caption") result.push(node);
    else if (tag.name === "br") result.push({ type: "break" });
    else if (!ELEMENTS.has(tag.name) || (tag.kind === "open" && close === index && isPlaceholder(tag))) {
      report("markdown-slip", at, `browsers hid ${excerpt(node.value)} as a tag; it is shown as code now`);
      result.push(inlineCode(node.value));
    } else if (tag.kind === "open" && depth < LIMITS.nestingDepth) {
      const id = tag.attributes.get("id") ?? (tag.name === "a" ? tag.attributes.get("name") : undefined);
      if (id) result.push({ type: "html", value: anchorTag(id) });
      const content = withoutInlineHtml(nodes.slice(index + 1, close), at, report, depth + 1);
      for (const made of ELEMENTS.get(tag.name)?.(content, tag, at, report) ?? [])
        result.push({ data: { source: at }, ...made });
      index = close;
    }
  }
  return result;
}

/** `<source>` or `<label>` that is never closed stands for a value, as `<path>` does. So does the `<S>` of `Set<S>`. */
function isPlaceholder({ name, attributes, isSelfClosing }: OpenTag): boolean {
  return attributes.size === 0 && !isSelfClosing && /^(?:source|label|time|var|code|s|u|q)$/.test(name);
}

/** For each opening tag that has one, the index of its closing tag. */
function pairTags(tags: readonly (HtmlToken | undefined)[]): Map<number, number> {
  const open = new Map<string, number[]>();
  const closers = new Map<number, number>();
  for (const [index, tag] of tags.entries()) {
    if (tag?.kind === "open" && !VOID_ELEMENTS.has(tag.name) && !tag.isSelfClosing) addTo(open, tag.name, index);
    const opener = tag?.kind === "close" ? open.get(tag.name)?.pop() : undefined;
    if (opener !== undefined) closers.set(opener, index);
  }
  return closers;
}
