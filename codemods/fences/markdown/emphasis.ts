import { insert, type TextEdit } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import type { Finding } from "./finding.js";
import { inPassages } from "./in-passages.js";
import type { Passage } from "./passage.js";
import { coverage, ofType, type Span } from "./spans.js";

/** Emphases within one another, beyond which no other choice of marks is tried. */
const MOST_NESTED = 4;
const WORD = /[\p{L}\p{N}]/u;
const NAME = /(?<![\p{L}\p{N}_\\])(?:[\p{L}\p{N}_]|\\_)+/gu;
/** `_n_th`, `_Array_s` and `2_n_` were written for Julia. */
const EMPHASIS_IN_WORD = /^_[\p{L}\p{N}]+_(?:s|st|nd|rd|th)$|^\d+_\p{L}_$/u;

function emphases(spans: readonly Span[]) {
  return ofType(spans, "emphasis", "strong");
}

function key({ node, start, end }: Span): string {
  return `${node.type} ${start} ${end}`;
}

/** `***both***`, and an emphasis that holds its own mark, get marks that both readers pair alike. */
export const emphasisMarks = inPassages(/[*_]/, (passage) => {
  if (!hasLooseMark(passage)) return [];
  const read = new Set(emphases(passage.julia).map(key));
  const groups = nestedGroups(emphases(passage.github)).filter((group) => group.some((span) => !read.has(key(span))));
  return [...groups.flatMap((group) => remark(group, passage)), ...(groups.length > 0 ? [] : strayMarks(passage))];
});

/** A mark that Julia leaves over at the edge of a word, or an emphasis that cuts a code span or a link in two. */
function hasLooseMark(passage: Passage): boolean {
  const texts = ofType(passage.julia, "text").map((span) => passage.slice(span).replace(/\\./g, "x"));
  if (texts.some((text) => /\S\*|\*\S|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u.test(text))) return true;
  return emphases(passage.julia).length > 0 && texts.some((text) => /`|\]\(/.test(text));
}

/** Each outermost emphasis, followed by those inside it. */
function nestedGroups(spans: readonly Span[]): Span[][] {
  const groups: Span[][] = [];
  for (const span of spans) {
    const group = groups.at(-1);
    if (group?.[0] && span.start < group[0].end) group.push(span);
    else groups.push([span]);
  }
  return groups;
}

function remark(group: readonly Span[], whole: Passage): Finding[] {
  const [outer] = group;
  if (!outer || group.length > MOST_NESTED) return [];
  const passage = whole.around(outer);
  const meant = group.map(key);
  const readsAsMeant = (spans: readonly Span[]) => emphases(spans).map(key).join() === meant.join();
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

function swapMarks(span: Span, passage: Passage): TextEdit[] {
  const length = span.node.type === "strong" ? 2 : 1;
  const text = (passage.slice(span).startsWith("*") ? "_" : "*").repeat(length);
  return [span.start, span.end - length].map((start) => ({ start, end: start + length, text }));
}

/** A lone `*` in prose, which Julia pairs with one in a later code span. */
function strayMarks(passage: Passage): Finding[] {
  const isProse = coverage(ofType(passage.github, "text"));
  const isCode = coverage(ofType(passage.github, "inlineCode"));
  const stray = ofType(passage.julia, "emphasis").filter(
    (span) => passage.slice(span).startsWith("*") && isProse(span.start) && isCode(span.end - 1),
  );
  return passage.ifEscapesWork(
    stray.map((span) => ({
      rule: "emphasis-marks",
      offset: span.start,
      message: `Julia reads ${quoted(passage.slice(span))} as emphasis, which ends inside a code span`,
      edits: [insert(span.start, "\\")],
    })),
  );
}

/** Once Julia misreads one underscore, all in the passage's names are escaped: the others would pair up next. */
export const underscoresInWords = inPassages(/_/, (passage) => {
  const marks = emphases(passage.julia)
    .filter((span) => passage.slice(span).startsWith("_") && touchesWord(span, passage))
    .flatMap(({ start, end }) => [start, end - 1]);
  if (marks.length === 0) return [];
  const names = passage.matches(NAME).filter((name) => !EMPHASIS_IN_WORD.test(passage.slice(name)));
  const isInName = coverage(names);
  const escapable = passage.inProse(/\\.|_/g).filter(({ start, end }) => end === start + 1 && isInName(start));
  const offsets = new Set(escapable.map(({ start }) => start));
  const first = marks.find((mark) => offsets.has(mark));
  const name = first === undefined ? undefined : names.find(({ end }) => end > first);
  if (!name) return [];
  const message = `Julia reads an underscore in ${quoted(passage.slice(name))} as emphasis, and drops it`;
  const edits = escapable.map(({ start }) => insert(start, "\\"));
  return passage.ifEscapesWork([{ rule: "underscore-in-word", offset: name.start, message, edits }]);
});

function touchesWord({ start, end }: Span, passage: Passage): boolean {
  const outside = passage.slice({ start: start - 1, end: start }) + passage.slice({ start: end, end: end + 1 });
  return WORD.test(outside);
}
