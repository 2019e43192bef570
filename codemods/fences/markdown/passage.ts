import type { Nodes, Root } from "mdast";
import { applyEdits, type TextEdit } from "../../../src/core/edits.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import type { TextRange } from "../../../src/markdown/syntax.js";
import type { Budget } from "../budget.js";
import { fromGitHubMarkdown, maskedForGitHub, simpleInline } from "./github.js";
import type { JuliaPage } from "./page.js";
import { coverage, type NodeSpan, ofType, spanOf, spansBelow } from "./spans.js";

/** Keeps the start of a passage from being read as a block's marker. */
const LEAD = "x ";
/** `$x_1$`, with no blank at its edges and no other dollar sign inside. */
const TIGHT_FORMULA = /^(\$\$?)(?!\s)[^$]+(?<![\s\\])\1$/;
const LINE_BREAK = /\n[ \t>]*/g;

/** The inline text of a paragraph, a heading or a cell. Its offsets are those of the page. */
export class Passage {
  private githubSpans: NodeSpan[] | undefined;
  private meant: Set<string> | undefined;

  private constructor(
    /** On one line, with blanks for the margins. */
    readonly text: string,
    readonly start: number,
    readonly julia: NodeSpan[],
    private readonly budget: Budget,
    readonly kind: Nodes["type"] = "paragraph",
  ) {}

  static of(page: JuliaPage, { node }: NodeSpan): Passage {
    const julia = spansBelow(node);
    const start = julia[0]?.start ?? 0;
    const end = julia.reduce((last, span) => Math.max(last, span.end), start);
    const text = page.text.slice(start, end).replace(LINE_BREAK, (margin) => " ".repeat(margin.length));
    return new Passage(text, start, julia, page.budget, node.type);
  }

  /** GitHub's nodes. The label of a bare or angled URL is left out, as it is no prose. */
  get github(): NodeSpan[] {
    this.githubSpans ??= simpleInline(this.masked, this.start) ?? this.readAsGitHub();
    return this.githubSpans;
  }

  private readAsGitHub(): NodeSpan[] {
    const text = LEAD + this.masked;
    const isAutolink = (node: Nodes) =>
      node.type === "link" && /^(?:<|https?:|www\.)/i.test(text.slice(spanOf(node).start));
    return this.spans(fromGitHubMarkdown(text, this.budget), isAutolink);
  }

  private get masked(): string {
    return maskedForGitHub(this.text);
  }

  /** The nodes for Julia 1.10, which also takes `[a] (b)` for a link. */
  get olderJulia(): NodeSpan[] {
    return this.spans(fromJuliaMarkdown(LEAD + this.text, { release: "1.10" }));
  }

  slice({ start, end }: TextRange): string {
    return this.text.slice(Math.max(0, start - this.start), end - this.start);
  }

  /** The matches of a global `pattern`, outside formulas. */
  matches(pattern: RegExp): TextRange[] {
    return [...this.masked.matchAll(pattern)].map(({ 0: found, index }) => ({
      start: this.start + index,
      end: this.start + index + found.length,
    }));
  }

  /** The matches that start in what GitHub reads as plain text. */
  inProse(pattern: RegExp): TextRange[] {
    const isProse = coverage(ofType(this.github, "text"));
    return this.matches(pattern).filter(({ start }) => isProse(start));
  }

  /** A part of the passage with the character on either side, to be read on its own. */
  around({ start, end }: NodeSpan): Passage {
    const from = Math.max(this.start, start - 1);
    return new Passage(this.slice({ start: from, end: end + 1 }), from, [], this.budget).edited([]);
  }

  /** The passage as it would be read after `edits`. */
  edited(edits: readonly TextEdit[]): Passage {
    const own = edits.map((edit) => ({ ...edit, start: edit.start - this.start, end: edit.end - this.start }));
    const text = applyEdits(this.text, own);
    return new Passage(text, this.start, this.spans(fromJuliaMarkdown(LEAD + text)), this.budget);
  }

  /** Whether the author meant a node that Julia finds, or would find after an edit. */
  isMeant(span: NodeSpan): boolean {
    const { type } = span.node;
    if (type === "footnoteReference") return true;
    if (type === "inlineMath" && TIGHT_FORMULA.test(this.slice(span))) return true;
    this.meant ??= new Set(this.github.map(({ node, start, end }) => `${node.type} ${start} ${end}`));
    return this.meant.has(`${type === "inlineMath" ? "inlineCode" : type} ${span.start} ${span.end}`);
  }

  private spans(tree: Root, isOpaque?: (node: Nodes) => boolean): NodeSpan[] {
    return spansBelow(tree, this.start - LEAD.length, isOpaque).slice(1);
  }
}
