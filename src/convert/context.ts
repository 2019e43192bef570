import type { Report } from "../core/diagnostic.js";
import type { Block, Inline } from "../rst/nodes.js";
import type { TestBlock } from "../sphinx/nodes.js";
import type { Page } from "../sphinx/project.js";
import type { TestPlan } from "./blocks/doctest-plan.js";
import type { Preparation } from "./blocks/doctest-setup.js";
import type { Footnotes } from "./footnote-labels.js";
import type { MdBlock, Phrase } from "./mdast.js";
import type { ContextRule } from "./rules.js";
import type { Site } from "./site/site.js";

export interface ConvertOptions {
  comments?: "keep" | "drop";
  /** Turns `julia>` sessions into named `jldoctest` blocks. */
  doctests?: boolean;
  /** The package that those sessions take for loaded. */
  packageName?: string | undefined;
  /** Whether the site builds a.md as a/index.html, which raw HTML must know to find its files. */
  prettyUrls?: boolean;
  /** For a docstring, where ids, anchors and Documenter's blocks do not work. */
  docstring?: boolean;
}

/** What a handler knows of the page that it is converting. */
export interface Context {
  readonly site: Site;
  readonly page: Page;
  readonly options: ConvertOptions;
  readonly report: Report<ContextRule>;
  readonly footnotes: Footnotes;
  readonly tests: ReadonlyMap<TestBlock, TestPlan>;
  /** The files that the page uses: the path on disk by the path in the site. */
  readonly assets: Map<string, string>;
  /** The files that the page embeds: their bytes in base64, by the path in the site. */
  readonly embedded: Map<string, string>;
  /** For the doctests in the top-level block that is being converted. */
  readonly preparations: Preparation[];
  /** Anchors within running text, which go before its block. */
  readonly inlineAnchors: string[];
  /** Comments within the top-level block that is being converted, which go after it. */
  readonly waitingComments: MdBlock[];
  /** Whether the output is inside a list, a note, a quote, a footnote or a cell. */
  readonly isNested: boolean;
  /** The language of literal blocks from here on. */
  language: string | undefined;
  /** Whether a session has become a doctest already. */
  hasSession: boolean;

  /** Converts blocks that stay at the present level. */
  blocks(nodes: readonly Block[]): MdBlock[];
  /** Converts blocks that go into a container. */
  nested(nodes: readonly Block[]): MdBlock[];
  inlines(nodes: readonly Inline[]): Phrase[];
}

/** One handler for each type of node: a missing one is a type error. */
export type Handlers<Node extends { type: string }, Result> = {
  [Type in Node["type"]]: (node: Node & { type: Type }, context: Context) => Result[];
};
