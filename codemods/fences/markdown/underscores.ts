import { insert } from "../../../src/core/edits.js";
import { slugify } from "../../../src/documenter/slug.js";
import { quoted } from "../messages.js";
import { type MarkdownFault, warning } from "./fault.js";
import { inPassages } from "./in-passages.js";
import type { JuliaPage } from "./page.js";
import type { Passage } from "./passage.js";
import { coverage, type NodeSpan, ofType } from "./spans.js";

const WORD = /[\p{L}\p{N}]/u;
/** `max_height`, also if it is partly escaped, but not the command of `\sum_i`. */
const NAME = /(?<![\p{L}\p{N}_\\])(?:[\p{L}\p{N}_]|\\_)+/gu;
/** `_n_th`, `_Array_s` and `2_n_` were written for Julia. */
const EMPHASIS_IN_WORD = /^_[\p{L}\p{N}]+_(?:s|st|nd|rd|th)$|^\d+_\p{L}_$/u;

export const underscoresInWords = inPassages(/_[^_]*_/, (passage, page) => escapeNames(passage, passage.julia, page));

/** Once Julia misreads one underscore, all in the passage's names are escaped: the others would pair up next. */
export function escapeNames(passage: Passage, julia: readonly NodeSpan[], page: JuliaPage): MarkdownFault[] {
  const marks = ofType(julia, "emphasis", "strong")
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
  const anchor = passage.kind === "heading" ? anchorOf(passage) : undefined;
  if (anchor && [anchor, `[${passage.text}](@ref)`].some(page.isLinkedTo)) {
    const reason = `the edit would change the heading's anchor, ${quoted(anchor)}, which a link uses`;
    return [warning("risky-edit", name.start, `${message}; it is left, because ${reason}`)];
  }
  return [{ rule: "underscore-in-word", offset: name.start, message, edits }];
}

/** The anchor that Documenter makes of a heading, unless an `@id` gives it one. */
function anchorOf({ julia }: Passage): string | undefined {
  if (ofType(julia, "link").some(({ node }) => node.url.startsWith("@id"))) return undefined;
  return slugify(julia.map(({ node }) => ("value" in node ? node.value : "")).join(""));
}

function touchesWord({ start, end }: NodeSpan, passage: Passage): boolean {
  const outside = passage.slice({ start: start - 1, end: start }) + passage.slice({ start: end, end: end + 1 });
  return WORD.test(outside);
}
