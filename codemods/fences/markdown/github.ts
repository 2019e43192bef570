import type { Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";

const ADMONITION = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)!!! [a-z]{2}(?=[a-z]*(?: ".*")?[ \t]*$)/gm;
/** A list item that holds a heading has an admonition's shape: a line of its own, then a body indented by four. */
const ADMONITION_STAND_IN = "$1+   # ";

/** An escape or a code span, which are passed over, or else a formula or the address of one of Documenter's links. */
const FOR_JULIA =
  /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|\$([^\s$](?:[^$]*[^\s$])?| [^$`]* )\$(?!\d)|\]\((@[^()]*(?:\([^()]*\)[^()]*)*)\)/g;

let processor: { parse(text: string): Root } | undefined;

/**
 * The tree that GitHub makes of `text`, with two allowances for text that was written for Julia: an admonition is a
 * list item, and an HTML block is a paragraph. Offsets are those of `text`.
 */
export function fromGitHubMarkdown(text: string): Root {
  processor ??= unified()
    .use(remarkParse)
    .data("micromarkExtensions", [{ disable: { null: ["htmlFlow"] } }])
    .use(remarkGfm);
  return processor.parse(text.replace(ADMONITION, ADMONITION_STAND_IN));
}

/** Inline text with letters for its formulas and for addresses such as `@ref a_b`, which remark would take for prose. */
export function maskedForGitHub(text: string): string {
  if (!text.includes("$") && !text.includes("](@")) return text;
  return text.replace(FOR_JULIA, (all, _, formula?: string, address?: string) => {
    if (formula) return `$${"x".repeat(formula.length)}$`;
    return address ? `](${"x".repeat(address.length)})` : all;
  });
}
