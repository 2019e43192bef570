import type { Inline } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import { tryFormula } from "../blocks/math.js";
import type { Context, Handlers } from "../context.js";
import { footnoteReference } from "../footnotes.js";
import { emphasis, inlineCode, type Phrase, strong, text } from "../mdast.js";
import { image } from "./files.js";
import { reference } from "./links.js";
import { raw } from "./raw.js";
import { script } from "./scripts.js";
import { runningText } from "./text.js";
import { xref } from "./xrefs.js";

const contents = (node: { children: Inline[] }, context: Context) => context.inlines(node.children);

/** A formula is written on one line, where a comment would hide all that follows it. */
function math(node: Inline & { type: "math" }, context: Context): Phrase[] {
  const value = node.value.replace(/\\.|%.*\n?/g, (found) => (/^%.*\n/.test(found) ? "" : found));
  if (value !== node.value) context.report("nearest-form", node.at, "a comment inside a formula is left out");
  tryFormula(value, false, node.at, context);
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
  icon({ name, at }, { report }) {
    // In a table of features, these two are the content.
    const sign = /^(?:check|done)\b/.test(name) ? "✓" : /^(?:x|xmark|times|close)\b/.test(name) ? "✗" : undefined;
    if (!sign) report("layout-dropped", at, `the icon "${name}" is left out`);
    return sign ? [text(sign)] : [];
  },
  unknown_role: (node) => [inlineCode(node.value)],
};
