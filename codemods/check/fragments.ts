import { headingSlug } from "../../src/documenter/anchors.js";
import type { CheckedText } from "./document.js";
import { squashed } from "./names.js";

/** The anchors of Documenter's own layout, and of footnotes. */
const BUILT_IN = /^(?:top$|footnote-|citeref-|documenter)/;
/** Blocks whose anchors we cannot foresee: docstrings, and what code writes. */
const MAKES_ANCHORS = /^@(?!meta|raw|contents|index|setup|repl)/;

/** The anchors of one page. Documenter does not check a link's fragment, so a wrong one leads to the page's top. */
export class Fragments {
  private readonly slugs: ReadonlySet<string>;
  private readonly slugsByName: ReadonlyMap<string, string>;
  /** Every word of the `@` blocks, since any may be the `id` of an element. */
  private readonly blockWords: ReadonlySet<string>;
  private readonly isComplete: boolean;

  constructor({ tree, nodes }: CheckedText) {
    const slugs = tree.children.filter((node) => node.type === "heading").map(headingSlug);
    const blocks = nodes.filter((node) => node.type === "code").filter(({ lang }) => lang?.startsWith("@"));
    this.slugs = new Set(slugs);
    this.slugsByName = new Map(slugs.toReversed().map((slug) => [squashed(slug), slug]));
    this.blockWords = new Set(blocks.flatMap(({ value }) => value.split(/[\s"'=<>\\]+/)));
    this.isComplete = !blocks.some(({ lang }) => MAKES_ANCHORS.test(lang ?? ""));
  }

  /** What is wrong with a link to `fragment`, if that is certain. */
  faultOf(fragment: string): string | undefined {
    // A repeated heading gets a number, and the first answers to "-1" too.
    const isHeading = this.slugs.has(fragment) || this.slugs.has(fragment.replace(/-\d+$/, ""));
    if (isHeading || this.blockWords.has(fragment) || /[%\s]/.test(fragment) || BUILT_IN.test(fragment))
      return undefined;
    const similar = this.slugsByName.get(squashed(fragment));
    if (similar !== undefined) return `has no anchor #${fragment}; did you mean #${similar}?`;
    return this.isComplete ? `has no anchor #${fragment}` : undefined;
  }
}
