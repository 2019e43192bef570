import type { FootnoteDefinition } from "mdast";
import { unicodePattern } from "../core/unicode-pattern.js";
import type { MdBlock, Phrase } from "./mdast.js";
import { IdSpace } from "./site/ids.js";

const nonWordPattern = unicodePattern(String.raw`[^\p{L}\p{Nd}_]+`, "g");

/** The footnotes of one page. Documenter wants each to be defined once, and used, on the page. */
export class Footnotes {
  /** Definitions from other pages and from .bib files, which go at the page's end. */
  readonly borrowed: FootnoteDefinition[] = [];
  private readonly labels = new Map<object, string>();
  private readonly taken = new IdSpace();

  get isEmpty(): boolean {
    return this.labels.size === 0;
  }

  label(note: object, wanted: string | undefined): string {
    const stem = wanted?.replace(nonWordPattern(wanted), "_").replace(/^_+|_+$/g, "") || "note";
    const label = this.labels.get(note) ?? this.taken.claim([stem], "_");
    this.labels.set(note, label);
    return label;
  }

  /** Refers to a note that is not on the page. `content` is asked for once. */
  borrow(note: object, wanted: string | undefined, content: () => MdBlock[]): Phrase {
    const isNew = !this.labels.has(note);
    const identifier = this.label(note, wanted);
    if (isNew) this.borrowed.push({ type: "footnoteDefinition", identifier, children: content() });
    return { type: "footnoteReference", identifier };
  }
}
