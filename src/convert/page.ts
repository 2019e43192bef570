import type { Root } from "mdast";
import { type Diagnostic, reporter } from "../core/diagnostic.js";
import type { Block, Inline } from "../rst/nodes.js";
import type { ApiEntry } from "../sphinx/nodes.js";
import type { Page } from "../sphinx/project.js";
import { isUnseen } from "../sphinx/unseen.js";
import { planTests } from "./blocks/doctest-plan.js";
import { type Preparation, withPreparations } from "./blocks/doctest-setup.js";
import { blockHandlers } from "./blocks/handlers.js";
import { anchor } from "./blocks/unseen.js";
import type { Context, ConvertOptions, Handlers } from "./context.js";
import { Footnotes } from "./footnote-labels.js";
import { demoteUnusedFootnotes } from "./footnotes.js";
import { inlineHandlers } from "./inlines/handlers.js";
import { joinWideLines } from "./inlines/text.js";
import type { MdBlock, Phrase } from "./mdast.js";
import { contextRules } from "./rules.js";
import type { Site } from "./site/site.js";

export interface PageTree {
  tree: Root;
  /** The files that the page uses: the path on disk by the path in the site. */
  assets: ReadonlyMap<string, string>;
  /** The files that the page embeds: their bytes in base64, by the path in the site. */
  embedded: ReadonlyMap<string, string>;
  /** The innermost API entry that a top-level block comes from. */
  owners: ReadonlyMap<MdBlock, ApiEntry>;
}

/** Converts a page to mdast. What cannot be carried over goes to `diagnostics`. */
export function convertPage(page: Page, site: Site, options: ConvertOptions, diagnostics: Diagnostic[]): PageTree {
  const context = new PageContext(page, site, options, diagnostics);
  const body = context.blocks(page.document.children);
  const tree: Root = { type: "root", children: [...body, ...context.footnotes.borrowed] };
  if (!context.footnotes.isEmpty) demoteUnusedFootnotes(tree, context);
  return { tree, assets: context.assets, embedded: context.embedded, owners: context.owners };
}

function handle<Node extends Block | Inline, Result>(handlers: Handlers<Node, Result>, node: Node, context: Context) {
  const handler = handlers[node.type as Node["type"]] as (node: Node, context: Context) => Result[];
  return handler(node, context);
}

class PageContext implements Context {
  readonly report;
  readonly tests;
  readonly footnotes = new Footnotes();
  readonly assets = new Map<string, string>();
  readonly embedded = new Map<string, string>();
  readonly owners = new Map<MdBlock, ApiEntry>();
  readonly preparations: Preparation[] = [];
  readonly inlineAnchors: string[] = [];
  readonly waitingComments: MdBlock[] = [];
  isNested = false;
  hasSession = false;
  language;

  constructor(
    readonly page: Page,
    readonly site: Site,
    readonly options: ConvertOptions,
    diagnostics: Diagnostic[],
  ) {
    const { config } = site.project;
    this.report = reporter(contextRules, diagnostics);
    this.tests = planTests(site.inventory.tests.get(page) ?? [], page.name, config.doctestSetup, options.doctests);
    this.language = config.highlightLanguage;
  }

  blocks(nodes: readonly Block[]): MdBlock[] {
    if (nodes.length === 1 && nodes[0]) return this.block(nodes[0]);
    const blocks: MdBlock[] = [];
    let previous: ApiEntry | undefined;
    for (const node of nodes) {
      if (node.type !== "desc") {
        for (const block of this.block(node)) blocks.push(block);
        if (previous && !isUnseen(node)) previous = undefined;
        continue;
      }
      for (const block of this.block(node)) {
        const last = blocks.at(-1);
        // Each attribute of a type is an item of one list.
        if (block.type === "list" && last?.type === "list" && previous) {
          last.children.push(...block.children);
          last.spread ||= block.spread;
        } else blocks.push(block);
        previous = undefined;
      }
      previous = node;
    }
    return blocks;
  }

  nested(nodes: readonly Block[]): MdBlock[] {
    const wasNested = this.isNested;
    this.isNested = true;
    const blocks = this.blocks(nodes);
    this.isNested = wasNested;
    return blocks;
  }

  inlines(nodes: readonly Inline[]): Phrase[] {
    if (nodes.length === 1 && nodes[0]) return joinWideLines(handle(inlineHandlers, nodes[0], this));
    // On this hot path a loop is several times faster than flatMap.
    const phrases: Phrase[] = [];
    for (const node of nodes) for (const phrase of handle(inlineHandlers, node, this)) phrases.push(phrase);
    return joinWideLines(phrases);
  }

  /** A node's own blocks, with its anchors before them and, at top level, the hidden code of its doctests. */
  private block(node: Block): MdBlock[] {
    const outerAnchors = this.inlineAnchors.length;
    let blocks = handle(blockHandlers, node, this);
    const own = this.site.anchors.get(node);
    if (own || this.inlineAnchors.length > outerAnchors) {
      const ids = [...(own ? [own] : []), ...this.inlineAnchors.splice(outerAnchors)];
      if (!this.options.docstring) blocks = [...ids.map(anchor), ...blocks];
    }
    if (!this.isNested && this.preparations.length > 0) blocks = withPreparations(blocks, this.preparations.splice(0));
    if (!this.isNested && this.waitingComments.length > 0) blocks = blocks.concat(this.waitingComments.splice(0));
    for (const block of blocks) block.data ??= { source: node.at };
    if (node.type === "desc" && this.site.headings.has(node)) {
      for (const block of blocks) if (!this.owners.has(block)) this.owners.set(block, node);
    }
    return blocks;
  }
}
