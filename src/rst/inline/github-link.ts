import type { Inline } from "../nodes.js";
import { resolveEscapes } from "./escapes.js";
import type { InlineMarkup, InlineScanner } from "./scanner.js";

/** `(page.html)` or `(https://example.org/a_(b) "Title")`. */
const DESTINATION = '\\(((?:[^\\s()]|\\([^\\s()]*\\))+)( "[^"\\n]*")?\\)';

/** `[text](url)`, whose text may be an image, as in a badge. */
const LINK = new RegExp(`\\[(!\\[[^[\\]]*\\]\\([^\\s()]+\\)|[^[\\]]*)\\]${DESTINATION}`, "y");

/** Tells a link from an indexed call, such as `[f, g](x)` or `[1](a/b)`. */
const ADDRESS =
  /^(?:[a-z]+:\/\/|mailto:|www\.|\.{0,2}\/\w|#[\w-]+$)|\.(?:html?|md|rst|jl|ipynb|pdf|txt|png|svg|jpe?g|gif)(?:#|$)/i;

export function readGithubLink(scanner: InlineScanner, bracket: number): InlineMarkup | undefined {
  const { text, parser } = scanner;
  if (!parser.options.githubMarkup) return undefined;
  const isImage = bracket > scanner.floor && text[bracket - 1] === "!";
  const start = isImage ? bracket - 1 : bracket;
  LINK.lastIndex = bracket;
  const [link, label = "", written = "", title] = LINK.exec(text) ?? [];
  if (link === undefined || !ADDRESS.test(written) || (label.trim() === "" && !isImage)) return undefined;
  if (text[start - 1] === "\0" || !(scanner.canStartAt(start) || written.includes("://"))) return undefined;

  const at = scanner.locate(start);
  const end = bracket + link.length;
  const uri = resolveEscapes(written);
  const place = { at, end: scanner.locate(end - 1) };
  parser.report(
    "github-markup",
    at,
    `a Markdown ${isImage ? "image" : "link"} is read as one${title ? `, without its title${title}` : ""}`,
  );
  if (isImage) return { start, end, nodes: [{ type: "image", ...place, uri, alt: resolveEscapes(label) }] };
  const children = parser.parseInline(
    scanner.source(bracket + 1, bracket + 1 + label.length),
    scanner.locate(bracket + 1),
  );
  return { start, end, nodes: [{ type: "reference", ...place, refuri: uri, children: children.flatMap(withoutLink) }] };
}

function withoutLink(inline: Inline): Inline[] {
  if (inline.type !== "reference") return [inline];
  // In Markdown, the underscore of `name_` is text.
  const underscores = inline.anonymous ? "__" : inline.refname ? "_" : "";
  return underscores ? [...inline.children, { type: "text", at: inline.at, value: underscores }] : inline.children;
}
