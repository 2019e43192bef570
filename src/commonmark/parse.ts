import type { Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { type Data, unified } from "unified";

/** What to read besides CommonMark. */
export interface Syntax {
  /** Tables, footnotes, task lists, strikethrough and bare addresses. */
  gfm?: boolean;
  /** A block of YAML between lines of `---`, at the top. */
  frontMatter?: boolean;
  /** Further syntax for micromark, and what builds its nodes. */
  micromark?: Data["micromarkExtensions"];
  fromMarkdown?: Data["fromMarkdownExtensions"];
}

/** `---`, some lines, and `---` again. */
const FRONT_MATTER = /^---[ \t]*(?:\r?\n(.*?))??\r?\n---[ \t]*(?=\r?\n|$)/s;

/** remark's tree of `text`. Every node has its position. */
export function parseCommonMark(text: string, syntax: Syntax = {}): Root {
  // The plugins add to these lists, so they get copies.
  const processor = unified()
    .use(remarkParse)
    .data("micromarkExtensions", [...(syntax.micromark ?? [])])
    .data("fromMarkdownExtensions", [...(syntax.fromMarkdown ?? [])]);
  if (syntax.gfm) processor.use(remarkGfm);
  const [block, value = ""] = (syntax.frontMatter && FRONT_MATTER.exec(text)) || [];
  if (block === undefined) return processor.parse(text);
  // Blanks in its place keep the positions of all that follows.
  const tree = processor.parse(block.replace(/[^\r\n]/g, " ") + text.slice(block.length));
  const lines = block.split("\n");
  const end = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, offset: block.length };
  tree.children.unshift({ type: "yaml", value, position: { start: { line: 1, column: 1, offset: 0 }, end } });
  return tree;
}
