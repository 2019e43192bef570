import type { Nodes, Root } from "mdast";
import { applyEdits, type TextEdit } from "../../../src/core/edits.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import type { Finding } from "./finding.js";
import { fromGitHubMarkdown, maskedForGitHub } from "./github.js";
import type { Page } from "./page.js";
import { coverage, ofType, type Range, type Span, spanOf, spansBelow } from "./spans.js";

/** Keeps the start of a passage from being read as a block's marker. */
const LEAD = "x ";
const LINE_BREAK = /\n[ \t>]*/g;

/** The inline text of a paragraph, a heading or a cell. Its offsets are those of the page. */
export class Passage {
  private githubSpans: Span[] | undefined;

  private constructor(
    /** On one line, with blanks for the margins. */
    readonly text: string,
    readonly start: number,
    readonly julia: Span[],
  ) {}

  static of(page: Page, { node }: Span): Passage {
    const julia = spansBelow(node);
    const start = julia[0]?.start ?? 0;
    const end = julia.reduce((last, span) => Math.max(last, span.end), start);
    const text = page.text.slice(start, end).replace(LINE_BREAK, (margin) => " ".repeat(margin.length));
    return new Passage(text, start, julia);
  }

  /** GitHub's nodes. The label of a bare or angled URL is left out, as it is no prose. */
  get github(): Span[] {
    if (this.githubSpans) return this.githubSpans;
    const text = LEAD + maskedForGitHub(this.text);
    const isAutolink = (node: Nodes) =>
      node.type === "link" && /^(?:<|https?:|www\.)/i.test(text.slice(spanOf(node).start));
    this.githubSpans = this.spans(fromGitHubMarkdown(text), isAutolink);
    return this.githubSpans;
  }

  /** The nodes for Julia 1.10, which also takes `[a] (b)` for a link. */
  get olderJulia(): Span[] {
    return this.spans(fromJuliaMarkdown(LEAD + this.text, { release: "1.10" }));
  }

  slice({ start, end }: Range): string {
    return this.text.slice(Math.max(0, start - this.start), end - this.start);
  }

  /** The matches of a global `pattern`, outside formulas. */
  matches(pattern: RegExp): Range[] {
    return [...maskedForGitHub(this.text).matchAll(pattern)].map(({ 0: found, index }) => ({
      start: this.start + index,
      end: this.start + index + found.length,
    }));
  }

  /** The matches that start in what GitHub reads as plain text. */
  inProse(pattern: RegExp): Range[] {
    const isProse = coverage(ofType(this.github, "text"));
    return this.matches(pattern).filter(({ start }) => isProse(start));
  }

  /** A part of the passage with the character on either side, to be read on its own. */
  around({ start, end }: Span): Passage {
    const from = Math.max(this.start, start - 1);
    return new Passage(this.slice({ start: from, end: end + 1 }), from, []).edited([]);
  }

  /** The passage as it would be read after `edits`. */
  edited(edits: readonly TextEdit[]): Passage {
    const own = edits.map((edit) => ({ ...edit, start: edit.start - this.start, end: edit.end - this.start }));
    const text = applyEdits(this.text, own);
    return new Passage(text, this.start, this.spans(fromJuliaMarkdown(LEAD + text)));
  }

  /** `findings`, if Julia reads every backslash that they add as an escape. */
  ifEscapesWork(findings: Finding[]): Finding[] {
    if (findings.length === 0) return [];
    const after = this.edited(findings.flatMap(({ edits }) => edits));
    return after.shownBackslashes() <= this.edited([]).shownBackslashes() ? findings : [];
  }

  private shownBackslashes(): number {
    const shown = this.julia.map(({ node }) => ("value" in node ? node.value : "url" in node ? node.url : ""));
    return shown.join("").split("\\").length - 1;
  }

  private spans(tree: Root, isOpaque?: (node: Nodes) => boolean): Span[] {
    return spansBelow(tree, this.start - LEAD.length, isOpaque).slice(1);
  }
}
