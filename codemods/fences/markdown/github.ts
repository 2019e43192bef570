import type { Nodes, Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { lineStarts } from "../../../src/core/location.js";
import type { Budget } from "../budget.js";
import { type NodeSpan, spansBelow } from "./spans.js";

/** `!!! note` or `- !!! tip "Title"`, up to the second letter of its category. */
const ADMONITION = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)!!! [a-z]{2}(?=[a-z]*(?: ".*")?[ \t]*$)/gm;
/** A list item that holds a heading has an admonition's shape: a line of its own, then a body indented by four. */
const ADMONITION_STAND_IN = "$1+   # ";

/** An escape or a code span. */
const LITERAL = String.raw`\\.|(?<!\x60)(\x60+)(?!\x60).*?(?<!\x60)\1(?!\x60)`;
/** `$x_1$` or `$ x_1 $`, with its content. */
const FORMULA = String.raw`\$([^\s$](?:[^$]*[^\s$])?| [^$\x60]* )\$(?!\d)`;
/** `](@ref f(::Int))`, with its address. */
const DOCUMENTER_ADDRESS = String.raw`\]\((@[^()]*(?:\([^()]*\)[^()]*)*)\)`;
const FOR_JULIA = new RegExp(`${LITERAL}|${FORMULA}|${DOCUMENTER_ADDRESS}`, "g");

let processor: { parse(text: string): Root } | undefined;

/**
 * The tree that GitHub makes of `text`, with two allowances for text that was written for Julia: an admonition is a
 * list item, and an HTML block is a paragraph. Offsets are those of `text`.
 */
export function fromGitHubMarkdown(text: string, budget: Budget): Root {
  budget.spendOnGitHub(text);
  processor ??= unified()
    .use(remarkParse)
    .data("micromarkExtensions", [{ disable: { null: ["htmlFlow"] } }])
    .use(remarkGfm);
  return processor.parse(text.replace(ADMONITION, ADMONITION_STAND_IN));
}

/** `  - the rest`, where what follows the first letter cannot change the blocks: no table, fence or admonition. */
const LINE_OF_PROSE = /^(?!.*(?:\||```|~~~|!!!))([^A-Za-z\n]*[A-Za-z]).+/gm;

/** As `fromGitHubMarkdown`, but right only in its blocks and where they start. It reads far less text, so it is faster. */
export function blocksOnGitHub(text: string, budget: Budget): Root {
  // Whether `[name]: ...` is a definition depends on all that follows it.
  const tree = fromGitHubMarkdown(text.includes("]:") ? text : text.replace(LINE_OF_PROSE, "$1"), budget);
  const starts = lineStarts(text);
  for (const { node } of spansBelow(tree)) {
    const start = node.position?.start;
    if (start) start.offset = (starts[start.line - 1] ?? 0) + start.column - 1;
  }
  return tree;
}

/** Inline text with letters for its formulas and for addresses such as `@ref a_b`, which remark would take for prose. */
export function maskedForGitHub(text: string): string {
  if (!text.includes("$") && !text.includes("](@")) return text;
  return text.replace(FOR_JULIA, (all, _, formula?: string, address?: string) => {
    if (formula) return `$${"x".repeat(formula.length)}$`;
    return address ? `](${"x".repeat(address.length)})` : all;
  });
}

/** `https://e.org/a_b`, where it is beyond doubt at which character GitHub ends it. */
const PLAIN_URL = String.raw`(?<=^|[ (])https?://[a-z\d-]+(?:\.[a-z\d-]+)*(?:/(?:[\w/#?=%.+-]*[a-z\d/])?)?(?=[.,:)]*(?: |$))`;
/** A sign of other markup: `*`, `[`, `<`, an address, or an underscore that is not between two letters. */
const OTHER_MARKUP = /[*`[<~@]|:\/\/|www\.|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/;
const INLINE_TOKEN = new RegExp(`${LITERAL}|(${PLAIN_URL})|${OTHER_MARKUP.source}`, "gi");

/** GitHub's nodes for inline text with no markup but code and plain URLs. That is most text, and its reader is slow. */
export function simpleInline(text: string, offset: number): NodeSpan[] | undefined {
  const spans: NodeSpan[] = [];
  const add = (node: Nodes, start: number, end: number) => {
    if (start < end) spans.push({ node, type: node.type, start: offset + start, end: offset + end });
  };
  let done = 0;
  for (const { 0: token, 1: ticks, 2: url, index } of text.matchAll(INLINE_TOKEN)) {
    if (token.startsWith("\\")) continue;
    if (!ticks && !url) return undefined;
    add({ type: "text", value: text.slice(done, index) }, done, index);
    done = index + token.length;
    add(url ? { type: "link", url, children: [] } : { type: "inlineCode", value: token }, index, done);
  }
  add({ type: "text", value: text.slice(done) }, done, text.length);
  return spans;
}
