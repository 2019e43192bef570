import type { Heading, Html, Paragraph, PhrasingContent, RootContent } from "mdast";
import { type HtmlToken, htmlTokens } from "../../../src/commonmark/html.js";
import { text } from "../../../src/convert/mdast.js";
import type { MdBlock } from "../../../src/markdown/nodes.js";
import { nodesIn } from "../../../src/markdown/walk.js";

const DEPTHS = [1, 2, 3, 4, 5, 6] as const;

const isSpace = (token: HtmlToken) => token.kind === "text" && !/[^ \t\n]/.test(token.text);
const isTag = (token: HtmlToken | undefined, kind: "open" | "close", name: string) =>
  token?.kind === kind && token.name === name;

/** The ids of HTML that is nothing but empty anchors, such as `<a name="usage"></a>`. */
export function anchorIds(html: string): string[] | undefined {
  const ids: string[] = [];
  for (const token of htmlTokens(html)) {
    const isAnchor = token.kind === "open" && token.name === "a" && !token.attributes.has("href");
    const id = isAnchor ? (token.attributes.get("id") ?? token.attributes.get("name")) : undefined;
    if (id) ids.push(id);
    else if (!isSpace(token) && !isTag(token, "close", "a")) return undefined;
  }
  return ids.length > 0 ? ids : undefined;
}

/** The texts of HTML that is nothing but comments. */
export function commentTexts(html: string): string[] | undefined {
  const tokens = htmlTokens(html).filter((token) => !isSpace(token));
  const texts = tokens.flatMap((token) => (token.kind === "comment" ? token.text.trim() : []));
  return texts.length === tokens.length ? texts : undefined;
}

/** A paragraph of nothing but images in HTML stays HTML, where they keep their sizes. */
export function asHtmlBlock({ children, data }: Paragraph): Html | undefined {
  const parts = children.map((node) =>
    node.type === "html" || (node.type === "text" && !node.value.trim()) ? node.value : undefined,
  );
  const value = parts.join("");
  return !parts.includes(undefined) && /<img\s/i.test(value)
    ? { type: "html", value: `<p>${value}</p>`, data }
    : undefined;
}

function phrasesOf(html: string, tokens: readonly HtmlToken[]): PhrasingContent[] {
  return tokens.map((token) =>
    token.kind === "text" ? text(token.text) : { type: "html", value: html.slice(token.start, token.end) },
  );
}

/** Takes each `<h2>Title</h2>` out of a block, so that Documenter knows it. Documenter joins the rest end to end. */
export function withHeadings(node: Html): (Html | Heading)[] {
  const { value, data } = node;
  const tokens = htmlTokens(value);
  const parts: (Html | Heading)[] = [];
  let [offset, opening] = [0, -1];
  const addHtml = (end: number) => {
    const line = (data?.source?.line ?? 1) + value.slice(0, offset).split("\n").length - 1;
    const source = data?.source && { ...data.source, line };
    if (value.slice(offset, end).trim())
      parts.push({ type: "html", value: value.slice(offset, end), data: { source } });
  };
  for (const [index, token] of tokens.entries()) {
    // An image would lose its size.
    if (isTag(token, "open", "img")) opening = -1;
    const depth = "name" in token ? DEPTHS.find((level) => token.name === `h${level}`) : undefined;
    if (depth === undefined) continue;
    const open = tokens[opening];
    if (token.kind === "close" && open?.kind === "open") {
      addHtml(open.start);
      const fragments = [open.attributes.get("id") ?? []].flat();
      parts.push({
        type: "heading",
        depth,
        children: phrasesOf(value, tokens.slice(opening + 1, index)),
        data: { ...data, fragments },
      });
      offset = token.end;
    }
    opening = token.kind === "open" ? index : -1;
  }
  addHtml(value.length);
  return parts;
}

/** The title in `<details><summary>Title</summary>`, if the block is just that. */
function summaryOf(html: string): string | undefined {
  const [details, summary, ...rest] = htmlTokens(html).filter((token, index) => index > 2 || !isSpace(token));
  const isClosed = details?.kind === "open" && details.name === "details" && !details.attributes.has("open");
  if (!isClosed || !isTag(summary, "open", "summary")) return undefined;
  const inside = rest.slice(0, rest.findLastIndex((token) => !isSpace(token)) + 1);
  if (
    !isTag(inside.pop(), "close", "summary") ||
    inside.some((token) => "name" in token && /^(?:a|img|summary)$/.test(token.name))
  )
    return undefined;
  return inside
    .map((token) => (token.kind === "text" ? token.text : ""))
    .join("")
    .trim();
}

/** `<details>` around Markdown becomes Documenter's admonition that folds. */
export function withDetails(nodes: readonly RootContent[]): RootContent[] {
  const done: RootContent[] = [];
  const open: number[] = [];
  for (const node of nodes) {
    const html = node.type === "html" ? node.value : "";
    const balance = html.split(/<details\b/i).length - html.split(/<\/details\b/i).length;
    const start = balance < 0 ? open.pop() : undefined;
    if (balance > 0) open.push(done.length);
    const [first, ...content] = start === undefined ? [] : done.slice(start);
    const title = first?.type === "html" && /^<\/details>$/i.test(html.trim()) ? summaryOf(first.value) : undefined;
    // Documenter gives no anchor to a heading in an admonition.
    if (start === undefined || !title || content.flatMap(nodesIn).some(({ type }) => type === "heading"))
      done.push(node);
    else
      done.splice(start, Number.POSITIVE_INFINITY, {
        type: "admonition",
        category: "details",
        title,
        children: content as MdBlock[],
        data: first?.data,
      });
  }
  return done;
}

/** Neighbouring blocks of HTML as one. A blank line parted them, which counts within `<pre>`. */
export function withHtmlJoined(nodes: readonly RootContent[]): RootContent[] {
  const done: RootContent[] = [];
  for (const node of nodes) {
    const last = done.at(-1);
    if (node.type === "html" && last?.type === "html") last.value += `\n\n${node.value}`;
    else done.push(node);
  }
  return done;
}
