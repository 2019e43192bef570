import type { PhrasingContent } from "mdast";
import { footnoteLabelAt } from "../footnote-label.js";
import { ESCAPABLE, endOfMatch, matchAt, runEnd, strip, type TextRange } from "../syntax.js";
import { isAutolink } from "./autolink.js";
import { Delimiters } from "./delimiters.js";
import type { Excerpt } from "./excerpt.js";
import { readInterpolation } from "./interpolation.js";

/** A range of a paragraph, heading or cell: all of it, or the inside of an emphasis or a link. */
interface Range extends TextRange {
  excerpt: Excerpt;
  text: string;
  delimiters: Delimiters;
  depth: number;
}

/** A node, or the text that an escape stands for. It starts at the rule's offset unless `start` says otherwise. */
interface Found {
  node: PhrasingContent | string;
  start?: number;
  end: number;
}

type InlineRule = (range: Range, offset: number) => Found | undefined;

const TRIGGER = /[\\$`*_![<]|-(?=-)/g;
const ANGLED = /<([^<>\n]*)>/y;
const BLANKS = /[ \t\r\n]*/y;

const RULES: Readonly<Record<string, InlineRule>> = {
  "\\": escaped,
  $: (range, offset) => dollarMath(range, offset) ?? readInterpolation(range.text, range.delimiters, offset, range.end),
  "-": (_, offset) => ({ node: "–", end: offset + 2 }),
  "`": backticked,
  "*": emphasised,
  _: emphasised,
  "!": image,
  "[": (range, offset) => footnoteReference(range, offset) ?? link(range, offset),
  "<": autolink,
};

export function readInline(excerpt: Excerpt): PhrasingContent[] {
  const { text } = excerpt;
  if (text && endOfMatch(TRIGGER, text, 0) < 0) return [excerpt.place({ type: "text", value: text }, 0, text.length)];
  return readRange({ excerpt, text, delimiters: new Delimiters(text), start: 0, end: text.length, depth: 0 });
}

function readRange(range: Range): PhrasingContent[] {
  const { excerpt, text, end } = range;
  const searched = text.slice(0, end);
  const nodes: PhrasingContent[] = [];
  let value = "";
  let valueStart = range.start;
  let done = range.start;
  const endText = (offset: number) => {
    value += text.slice(done, offset);
    if (value) nodes.push(excerpt.place({ type: "text", value }, valueStart, offset));
    value = "";
  };
  for (let from = done; ; ) {
    const trigger = endOfMatch(TRIGGER, searched, from) - 1;
    if (trigger < 0) break;
    const found = RULES[text.charAt(trigger)]?.(range, trigger);
    from = found?.end ?? trigger + 1;
    if (!found) continue;
    const start = found.start ?? trigger;
    if (typeof found.node === "string") {
      value += text.slice(done, start) + found.node;
    } else {
      endText(start);
      nodes.push(excerpt.place(found.node, start, found.end));
      valueStart = found.end;
    }
    done = found.end;
  }
  endText(end);
  return nodes;
}

function readInside(outer: Range, start: number, end: number): PhrasingContent[] {
  const { excerpt, text, delimiters, depth } = outer;
  excerpt.checkDepth(start, depth + 1);
  return readRange({ excerpt, text, delimiters, start, end, depth: depth + 1 });
}

function escaped({ text, end }: Range, offset: number): Found | undefined {
  if (offset + 1 >= end) return undefined;
  const char = text.charAt(offset + 1);
  if (char === "\n") return { node: { type: "break" }, end: offset + 2 };
  return ESCAPABLE.includes(char) ? { node: char, end: offset + 2 } : undefined;
}

function dollarMath({ text, delimiters, end }: Range, offset: number): Found | undefined {
  const span = delimiters.wrapped(offset, end);
  if (!span) return undefined;
  return { node: { type: "inlineMath", value: text.slice(offset + span.marks, span.end - span.marks) }, end: span.end };
}

function backticked({ text, delimiters, end }: Range, offset: number): Found {
  const inside = runEnd(text, offset);
  const span = delimiters.backticked(offset, inside, end);
  if (!span) return { node: text.slice(offset, inside), end: inside };
  const value = strip(text.slice(inside, span.end - span.marks));
  return { node: { type: span.marks % 2 ? "inlineCode" : "inlineMath", value }, start: span.start, end: span.end };
}

function emphasised(range: Range, offset: number): Found | undefined {
  const span = range.delimiters.wrapped(offset, range.end);
  if (!span || span.marks > 2) return undefined;
  const children = readInside(range, offset + span.marks, span.end - span.marks);
  return { node: { type: span.marks === 1 ? "emphasis" : "strong", children }, end: span.end };
}

/** `[label](url)`, with blanks before the parenthesis if `allowsGap`. */
function labelAndUrl({ text, delimiters, end }: Range, offset: number, allowsGap: boolean) {
  const labelEnd = delimiters.balancing(offset, end);
  if (labelEnd === undefined) return undefined;
  const opener = allowsGap ? endOfMatch(BLANKS, text, labelEnd + 1) : labelEnd + 1;
  const closer = text[opener] === "(" ? delimiters.balancing(opener, end) : undefined;
  return closer === undefined ? undefined : { labelEnd, url: text.slice(opener + 1, closer), end: closer + 1 };
}

function link(range: Range, offset: number): Found | undefined {
  const parts = labelAndUrl(range, offset, range.excerpt.reading.allowsGapInLinks);
  if (!parts) return undefined;
  const children = readInside(range, offset + 1, parts.labelEnd);
  return { node: { type: "link", url: parts.url, children }, end: parts.end };
}

function image(range: Range, offset: number): Found | undefined {
  const parts = range.text[offset + 1] === "[" ? labelAndUrl(range, offset + 1, true) : undefined;
  if (!parts) return undefined;
  return { node: { type: "image", url: parts.url, alt: range.text.slice(offset + 2, parts.labelEnd) }, end: parts.end };
}

function footnoteReference(range: Range, offset: number): Found | undefined {
  const identifier = footnoteLabelAt(range.text, offset);
  if (identifier === undefined) return undefined;
  const end = offset + identifier.length + "[^]".length;
  return end <= range.end ? { node: { type: "footnoteReference", identifier }, end } : undefined;
}

function autolink(range: Range, offset: number): Found | undefined {
  const url = matchAt(ANGLED, range.text, offset)?.[1];
  if (url === undefined) return undefined;
  const end = offset + url.length + "<>".length;
  if (end > range.end || !isAutolink(url)) return undefined;
  const label = range.excerpt.place({ type: "text" as const, value: url }, offset + 1, end - 1);
  return { node: { type: "link", url, children: [label] }, end };
}
