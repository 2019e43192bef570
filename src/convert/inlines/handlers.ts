import type { Inline, Raw } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { Context, Handlers } from "../context.js";
import { footnoteReference } from "../footnotes.js";
import { emphasis, inlineCode, type Phrase, strong, text } from "../mdast.js";
import { image } from "./files.js";
import { reference } from "./links.js";
import { script } from "./scripts.js";
import { runningText } from "./text.js";
import { xref } from "./xrefs.js";

const contents = (node: { children: Inline[] }, context: Context) => context.inlines(node.children);

/** Julia Markdown has no raw output within a line. */
function raw({ format, value, at }: Raw, { report }: Context): Phrase[] {
  const isHtml = /\bhtml\b/.test(format);
  if (isHtml && /^\s*<br\s*\/?>\s*$/i.test(value)) return [{ type: "break" }];
  const shown = isHtml ? value.replace(/<[^<>]*>/g, "").replaceAll("&nbsp;", "\u00A0") : "";
  report(
    "nearest-form",
    at,
    `raw ${format} cannot stand within a line, so ${shown ? "only its text is kept" : "it is left out"}: ${value}`,
  );
  return [text(shown)];
}

/** A formula is written on one line, where a comment would hide all that follows it. */
function math(node: Inline & { type: "math" }, { report }: Context): Phrase[] {
  const value = node.value.replace(/\\.|%.*\n?/g, (found) => (/^%.*\n/.test(found) ? "" : found));
  if (value !== node.value) report("nearest-form", node.at, "a comment inside a formula is left out");
  return [{ type: "inlineMath", value }];
}

export const inlineHandlers: Handlers<Inline, Phrase> = {
  text: runningText,
  emphasis: (node, context) => [emphasis(contents(node, context))],
  strong: (node, context) => [strong(contents(node, context))],
  literal: (node) => [inlineCode(node.value)],
  // Sphinx showed `x` in italics, but its authors nearly always meant code.
  title_reference: (node) => [inlineCode(textOf(node))],
  math,
  superscript: script,
  subscript: script,
  abbreviation: contents,
  acronym: contents,
  inline: contents,
  reference,
  pending_xref: xref,
  target(node, context) {
    const anchor = context.site.anchors.get(node);
    if (anchor) context.inlineAnchors.push(anchor);
    return contents(node, context);
  },
  footnote_reference: footnoteReference,
  citation_reference: footnoteReference,
  substitution_reference: (node) => [text(`|${textOf(node)}|`)],
  image,
  raw,
  problematic: (node) => [text(node.value)],
  unknown_role: (node) => [inlineCode(node.value)],
};
