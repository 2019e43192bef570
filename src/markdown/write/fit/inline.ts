import type { Emphasis, Link, PhrasingContent, PhrasingContentMap, Strong } from "mdast";
import { excerpt } from "../../../core/excerpt.js";
import { isSpace, strip, stripped } from "../../syntax.js";
import { isBareLink } from "../inline.js";
import { pushEmphasis } from "./emphasis.js";
import { shieldFutureMarkup } from "./future.js";
import { fitLinkText } from "./link-text.js";
import type { Losses } from "./losses.js";
import { type InlineRun, isBlank, peel, push, pushText, settle } from "./run.js";
import { fitFootnoteLabel, fitLabel, fitUrl, GUARD, onOneLine } from "./strings.js";

interface Scope {
  losses: Losses;
  /** The nodes around this one, nearest last. */
  around: readonly ("paragraph" | "heading" | "tableCell" | "emphasis" | "strong" | "link" | "anchor")[];
}

type Fitters = {
  [Type in keyof PhrasingContentMap]: (node: PhrasingContentMap[Type], run: InlineRun, scope: Scope) => void;
};

/** For Julia 1.14, a link whose text holds a line break is no link. */
const mayBreakLines = (around: Scope["around"]) => around[0] === "paragraph" && !around.includes("link");

const FITTERS: Fitters = {
  text: ({ value }, run, { around }) => pushText(run, mayBreakLines(around) ? value : onOneLine(value)),
  emphasis: fitEmphasis,
  strong: fitEmphasis,
  link: fitLink,
  inlineCode(node, run, { losses }) {
    if (FITS_ALREADY.test(node.value)) return void run.push({ type: "inlineCode", value: node.value });
    const line = onOneLine(node.value);
    const { start, end } = stripped(line, 0, line.length);
    if (end - start < line.length) losses.add(`the blanks at the edges of the code "${excerpt(line)}" are outside it`);
    pushText(run, line.slice(0, start));
    if (start < end) run.push({ type: "inlineCode", value: line.slice(start, end) });
    pushText(run, line.slice(end));
  },
  inlineMath(node, run) {
    const value = strip(onOneLine(node.value));
    if (value) run.push({ type: "inlineMath", value });
  },
  break(_, run, { around, losses }) {
    if (mayBreakLines(around)) run.push({ type: "break" });
    else {
      losses.add("a line break in a heading, a table cell or a link became a space");
      pushText(run, " ");
    }
  },
  image({ url, alt, title }, run, { losses }) {
    if (title) losses.add(`an image cannot have a title, so "${excerpt(title)}" is left out`);
    run.push({ type: "image", url: fitUrl(url, losses), alt: fitLabel(onOneLine(alt ?? ""), losses) });
  },
  footnoteReference({ identifier }, run, { losses }) {
    run.push({ type: "footnoteReference", identifier: fitFootnoteLabel(identifier, losses) });
  },
  interpolation: ({ value }, run) => void run.push({ type: "interpolation", value }),
  delete: (node, run, scope) => unwrap("strikethrough", node.children, run, scope),
  linkReference: (node, run, scope) => unwrap("links by reference", node.children, run, scope),
  imageReference: ({ alt }, run, scope) =>
    unwrap("images by reference", [{ type: "text", value: alt ?? "" }], run, scope),
  html: ({ value }, run, scope) => unwrap("inline HTML", [{ type: "text", value }], run, scope),
};

/** The content of a paragraph, which may keep its line breaks. */
export function fitParagraph(nodes: readonly PhrasingContent[], losses: Losses): InlineRun {
  const { inside } = peel(fitRun(nodes, { losses, around: ["paragraph"] }), isBlank);
  const [first, second, last] = [inside[0], inside[1], inside.at(-1)];
  // A last backslash, even an escaped one, would join the next block to this one.
  if (last?.type === "text" && last.value.endsWith("\\")) last.value += GUARD;
  if (first?.type === "text" && /^(?:>|~~~)/.test(first.value)) first.value = GUARD + first.value;
  if (first?.type === "footnoteReference" && second?.type === "text" && second.value.startsWith(":")) {
    inside.unshift({ type: "text", value: GUARD });
  }
  return inside;
}

/** The content of a heading or a cell, which is one line. */
export function fitLine(parent: "heading" | "tableCell", nodes: readonly PhrasingContent[], losses: Losses): InlineRun {
  return peel(fitRun(nodes, { losses, around: [parent] }), isSpace).inside;
}

/** One line, with no blank at its edges and nothing that could be markup in Julia 1.14: most cells and link texts. */
const FITS_ALREADY = /^(?![\s\x85])[^\t-\r\x85<&~]+(?<![\s\x85])$/;

function fitRun(nodes: readonly PhrasingContent[], scope: Scope): InlineRun {
  const only = nodes.length === 1 ? nodes[0] : undefined;
  if ((only?.type === "text" || only?.type === "inlineCode") && FITS_ALREADY.test(only.value))
    return [{ type: only.type, value: only.value }];
  const run: InlineRun = [];
  fitInto(nodes, run, scope);
  return shieldFutureMarkup(settle(run), scope.losses);
}

function fitInto(nodes: readonly PhrasingContent[], run: InlineRun, scope: Scope): void {
  for (const node of nodes) {
    const losses = scope.losses.within(node);
    fitNode(node.type, node, run, losses === scope.losses ? scope : { losses, around: scope.around });
  }
}

function fitNode<Type extends keyof Fitters>(
  type: Type,
  node: PhrasingContentMap[Type],
  run: InlineRun,
  scope: Scope,
): void {
  FITTERS[type](node, run, scope);
}

function unwrap(missing: string, children: readonly PhrasingContent[], run: InlineRun, scope: Scope): void {
  scope.losses.add(`Julia Markdown has no ${missing}, so only the text is kept`);
  fitInto(children, run, scope);
}

/** Marks must hug their text, so the blanks at the edges of `node` go outside what `wrap` adds. */
function fitWrapper(
  node: Emphasis | Strong | Link,
  run: InlineRun,
  scope: Scope,
  wrap: (children: InlineRun) => void,
): void {
  const around = isAnchor(node, scope) ? "anchor" : node.type;
  const content = fitRun(node.children, { losses: scope.losses, around: [...scope.around, around] });
  const { before, inside, after } = peel(content, isSpace);
  for (const edge of before) push(run, edge);
  wrap(inside);
  for (const edge of after) push(run, edge);
}

/** Documenter unwraps the `@id` link around a heading's text, so that one may hold links. */
function isAnchor(node: Emphasis | Strong | Link, { around }: Scope): boolean {
  return node.type === "link" && node.url.startsWith("@id ") && around.at(-1) === "heading";
}

function fitEmphasis(node: Emphasis | Strong, run: InlineRun, scope: Scope): void {
  if (scope.around.includes(node.type)) fitInto(node.children, run, scope);
  else {
    fitWrapper(node, run, scope, (children) => {
      if (children.length > 0) pushEmphasis(run, { type: node.type, children }, scope.losses);
    });
  }
}

function fitLink(node: Link, run: InlineRun, scope: Scope): void {
  const { losses } = scope;
  if (scope.around.includes("link")) {
    losses.add(`the link to ${excerpt(node.url)} is inside another link, so only its text is kept`);
    fitInto(node.children, run, scope);
    return;
  }
  if (node.title) losses.add(`a link cannot have a title, so "${excerpt(node.title)}" is left out`);
  const url = fitUrl(node.url, losses);
  // Nothing between the angle brackets of `<url>` is markup.
  if (url === node.url && isBareLink(node)) {
    run.push({ type: "link", url, children: [{ type: "text", value: url }] });
    return;
  }
  fitWrapper(node, run, scope, (children) => {
    fitLinkText(children, losses);
    run.push({ type: "link", url, children });
  });
}
