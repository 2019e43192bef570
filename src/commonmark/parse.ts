import type { Root } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import { type Data, unified } from "unified";

/** What to read besides CommonMark. */
export interface Syntax {
  /** Tables, footnotes, task lists, strikethrough and bare addresses. */
  gfm?: boolean;
  /** `$x$` and `$$x$$`. */
  maths?: boolean;
  /** A block of YAML between lines of `---`, at the top. */
  frontMatter?: boolean;
  /** Further syntax for micromark, and what builds its nodes. */
  micromark?: Data["micromarkExtensions"];
  fromMarkdown?: Data["fromMarkdownExtensions"];
}

/** remark's tree of `text`. Every node has its position. */
export function parseCommonMark(text: string, syntax: Syntax = {}): Root {
  // The plugins add to these lists, so they get copies.
  const processor = unified()
    .use(remarkParse)
    .data("micromarkExtensions", [...(syntax.micromark ?? [])])
    .data("fromMarkdownExtensions", [...(syntax.fromMarkdown ?? [])]);
  if (syntax.gfm) processor.use(remarkGfm);
  if (syntax.maths) processor.use(remarkMath);
  if (syntax.frontMatter) processor.use(remarkFrontmatter);
  return processor.parse(text);
}
