import { insert, type TextEdit } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import type { MarkdownFault } from "./fault.js";
import { inPassages } from "./in-passages.js";
import type { Passage } from "./passage.js";
import { coverage, type NodeSpan, ofType } from "./spans.js";
import { escapeNames } from "./underscores.js";

/** Emphases within one another, beyond which no other choice of marks is tried. */
const MOST_NESTED = 4;
/** `a*`, `*a`, `a_` or `_a`, but not `a * b` or `a_b`. */
const LOOSE_MARK = /\S\*|\*\S|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u;

function emphases(spans: readonly NodeSpan[]) {
  return ofType(spans, "emphasis", "strong");
}

function key({ node, start, end }: NodeSpan): string {
  return `${node.type} ${start} ${end}`;
}

/** `***both***`, and an emphasis that holds its own mark, get marks that both readers pair alike. */
export const emphasisMarks = inPassages(/[*_]/, (passage, page) => {
  if (!hasLooseMark(passage)) return [];
  const read = new Set(emphases(passage.julia).map(key));
  const groups = nestedGroups(emphases(passage.github)).filter((group) => group.some((span) => !read.has(key(span))));
  if (groups.length === 0) return strayMarks(passage);
  const swaps = groups.flatMap((group) => remark(group, passage));
  if (swaps.length === 0) return [];
  // An underscore that no longer closes an emphasis may open another. The swaps leave all offsets as they are.
  const after = passage.edited(swaps.flatMap(({ edits }) => edits));
  return [...swaps, ...escapeNames(passage, after.julia, page)];
});

/** A mark that Julia leaves over at the edge of a word, or an emphasis that cuts a code span or a link in two. */
function hasLooseMark(passage: Passage): boolean {
  const texts = ofType(passage.julia, "text").map((span) => passage.slice(span).replace(/\\./g, "x"));
  if (texts.some((text) => LOOSE_MARK.test(text))) return true;
  return emphases(passage.julia).length > 0 && texts.some((text) => /`|\]\(/.test(text));
}

/** Each outermost emphasis, followed by those inside it. */
function nestedGroups(spans: readonly NodeSpan[]): NodeSpan[][] {
  const groups: NodeSpan[][] = [];
  for (const span of spans) {
    const group = groups.at(-1);
    if (group?.[0] && span.start < group[0].end) group.push(span);
    else groups.push([span]);
  }
  return groups;
}

function remark(group: readonly NodeSpan[], whole: Passage): MarkdownFault[] {
  const [outer] = group;
  if (!outer || group.length > MOST_NESTED) return [];
  const passage = whole.around(outer);
  // `**a*` lacks a star, and other marks would only hide that.
  const mark = whole.slice(outer).charAt(0);
  if ([outer.start - 1, outer.end].some((start) => whole.slice({ start, end: start + 1 }) === mark)) return [];
  const meant = group.map(key);
  const readsAsMeant = (spans: readonly NodeSpan[]) => emphases(spans).map(key).join() === meant.join();
  if (readsAsMeant(passage.julia)) return [];
  // `_**a**_` is more usual than `*__a__*`.
  const swappable = [...ofType(group, "emphasis").toReversed(), ...ofType(group, "strong")];
  for (let choice = 1; choice < 2 ** group.length; choice++) {
    const edits = swappable.flatMap((span, bit) => (choice & (1 << bit) ? swapMarks(span, passage) : []));
    const after = passage.edited(edits);
    if (!readsAsMeant(after.github) || !meant.every((span) => emphases(after.julia).map(key).includes(span))) continue;
    const message = `Julia does not pair the marks of ${quoted(passage.slice(outer))} as GitHub does`;
    return [{ rule: "emphasis-marks", offset: outer.start, message, edits }];
  }
  return [];
}

function swapMarks(span: NodeSpan, passage: Passage): TextEdit[] {
  const length = span.node.type === "strong" ? 2 : 1;
  const text = (passage.slice(span).startsWith("*") ? "_" : "*").repeat(length);
  return [span.start, span.end - length].map((start) => ({ start, end: start + length, text }));
}

/** A lone `*` in prose, which Julia pairs with one in a later code span. */
function strayMarks(passage: Passage): MarkdownFault[] {
  const isProse = coverage(ofType(passage.github, "text"));
  const isCode = coverage(ofType(passage.github, "inlineCode"));
  const stray = ofType(passage.julia, "emphasis").filter(
    (span) => passage.slice(span).startsWith("*") && isProse(span.start) && isCode(span.end - 1),
  );
  return stray.map((span) => ({
    rule: "emphasis-marks",
    offset: span.start,
    message: `Julia reads ${quoted(passage.slice(span))} as emphasis, which ends inside a code span`,
    edits: [insert(span.start, "\\")],
  }));
}
