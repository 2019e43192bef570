import { insert } from "../../../src/core/edits.js";
import type { TextRange } from "../../../src/markdown/syntax.js";
import { quoted } from "../messages.js";
import type { MarkdownFault } from "./fault.js";
import { inPassages } from "./in-passages.js";
import type { Passage } from "./passage.js";
import { ofType } from "./spans.js";
import { UNKNOWN } from "./unknown.js";

const TRACE_OF_GAP = /\]\s[\s>]*\(/;
/** `@ref`, `https://e.org` or `page.md#a`. Nobody writes these in parentheses as a remark. */
const SURE_ADDRESS =
  /^(?:@(?:ref|id|extref|cite\w*)(?:\s|$)|(?:(?:[a-z]+:\/\/|mailto:)\S+|[^\s()]+\.md(?:#\S*)?)(?:\s+"[^"]*")?$)/i;
/** These may be either, as `(#12)` and `(state.time)` are. */
const POSSIBLE_ADDRESS = /^(?:#\S+$|\S+:\/\/|[^\s()]*\w\.[a-z]{2,5}(?:#\S*)?$|\.{0,2}\/\S+$|\S+\/$)/i;

/** `[a] (b)`, which is a link up to Julia 1.12.1 and text from 1.12.2. */
interface GappedLink {
  offset: number;
  source: string;
  url: string;
  gap: TextRange;
}

export const spacedLinks = inPassages(TRACE_OF_GAP, (passage) =>
  gappedLinks(passage)
    .filter(({ url }) => SURE_ADDRESS.test(url))
    .map(({ offset, source, gap }): MarkdownFault => {
      const message = `Julia 1.12.2 and later read ${quoted(source)} as text, because of the space`;
      return { rule: "spaced-link", offset, message, edits: [{ ...gap, text: "" }], makes: "link" };
    }),
);

export const accidentalLinks = inPassages(TRACE_OF_GAP, (passage) =>
  gappedLinks(passage)
    .filter(({ url }) => !SURE_ADDRESS.test(url) && !POSSIBLE_ADDRESS.test(url) && !url.includes(UNKNOWN))
    .map(({ offset, source, gap }): MarkdownFault => {
      const message = `Julia before 1.12.2 reads ${quoted(source)} as a link, in spite of the space`;
      return { rule: "accidental-link", offset, message, edits: [insert(gap.end, "\\")] };
    }),
);

function gappedLinks(passage: Passage): GappedLink[] {
  return ofType(passage.olderJulia, "link").flatMap((link) => {
    const source = passage.slice(link);
    const found = [...source.matchAll(/\]\s+\(/g)].find(
      ({ 0: marks, index }) => squeezed(source.slice(index + marks.length, -1)) === squeezed(link.node.url),
    );
    if (!found) return [];
    const bracket = link.start + found.index;
    const gap = { start: bracket + 1, end: bracket + found[0].length - 1 };
    return [{ offset: link.start, source, url: link.node.url.trim(), gap }];
  });
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, "");
}
