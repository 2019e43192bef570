import type { Definition, Nodes, RootContent } from "mdast";
import { parseCommonMark } from "../../commonmark/parse.js";
import { type InlinePattern, patternSyntax } from "../../commonmark/patterns.js";
import { addSources } from "../../commonmark/tree.js";
import type { Location } from "../../core/location.js";
import type { SourceLine } from "../../rst/extension.js";
import { locationIn, sliceLine } from "../../rst/lines.js";
import type { Section } from "../../rst/nodes.js";
import type { Parser } from "../../rst/parser.js";
import { type LineBlockKind, lineBlockSyntax } from "./line-blocks.js";
import type { MarkdownSettings } from "./settings.js";

/** What the Markdown of one page shares, in its directives and includes too. */
export interface MystPage {
  settings: MarkdownSettings;
  /** The blocks and the inline markup that the settings add to CommonMark. */
  blockKinds: readonly LineBlockKind[];
  patterns: readonly InlinePattern[];
  /** By their normalised labels. */
  definitions: Map<string, Definition>;
  footnotes: Set<string>;
  /** The section that was opened last. */
  section?: Section;
  /** Set by the options of the `include` that is being read. */
  inclusion: { headingOffset: number; relativeImages: boolean; relativeDocs?: string };
}

/** Lines that are parsed together: a page, an included file, or a directive's content. */
export class MystPassage {
  readonly nodes: RootContent[];
  private readonly text: string;
  /** How many lines stand in `text` before the passage's own. */
  private readonly lead: number;

  constructor(
    private readonly lines: readonly SourceLine[],
    readonly page: MystPage,
    readonly parser: Parser,
    { isInline = false } = {},
  ) {
    const own = lines.map(({ text }) => text).join("\n");
    const lead = definitionsUsedIn(own, page);
    this.lead = lead.length;
    this.text = [...lead, own].join("\n");
    const blocks = lineBlockSyntax(isInline ? [] : page.blockKinds);
    const inlines = patternSyntax(this.text, page.patterns);
    const root = parseCommonMark(this.text, {
      gfm: true,
      micromark: [
        ...(blocks.micromark ?? []),
        ...(inlines.micromark ?? []),
        { disable: { null: isInline ? BLOCK_CONSTRUCTS : [] } },
      ],
      fromMarkdown: [...(blocks.fromMarkdown ?? []), ...(inlines.fromMarkdown ?? [])],
    });
    // This refuses a tree that is too deep to walk.
    addSources(root, () => lines[0] ?? parser.document.at);
    this.nodes = root.children.filter((node) => (node.position?.start.line ?? 0) > this.lead);
    this.nodes.forEach(this.learnDefinitions, this);
  }

  at(node: Nodes): Location {
    const { line = 1, column = 1 } = node.position?.start ?? {};
    const found = this.lines[line - 1 - this.lead];
    return found ? locationIn(found, column - 1) : this.parser.document.at;
  }

  source(node: Nodes): string {
    return this.text.slice(node.position?.start.offset, node.position?.end.offset);
  }

  /** The lines from `first` to `last`, without the marks and the indent of the lists and quotations around them. */
  linesOf(first: Nodes, last = first): SourceLine[] {
    const { line = 1, column = 1 } = first.position?.start ?? {};
    const lines = this.lines.slice(line - 1 - this.lead, (last.position?.end.line ?? line) - this.lead);
    const margin = (text: string) => Math.min(column - 1, text.search(/[^\s>]|$/));
    return lines.map((each, index) => sliceLine(each, index === 0 ? column - 1 : margin(each.text)));
  }

  private learnDefinitions(node: RootContent): void {
    const { definitions, footnotes } = this.page;
    if (node.type === "definition" && !definitions.has(node.identifier)) definitions.set(node.identifier, node);
    if (node.type === "footnoteDefinition") footnotes.add(node.identifier);
    if ("children" in node && node.type !== "paragraph") node.children.forEach(this.learnDefinitions, this);
  }
}

/** micromark's names for what cannot start in a title or a caption. */
const BLOCK_CONSTRUCTS = [
  "blockQuote",
  "codeFenced",
  "codeIndented",
  "headingAtx",
  "htmlFlow",
  "list",
  "thematicBreak",
];

/** remark sees a reference only if its definition is in the same text, so the page's earlier ones are put first. */
function definitionsUsedIn(text: string, { definitions, footnotes }: MystPage): string[] {
  const labels = [...text.matchAll(/\[([^[\]]+)\]/g)].map(([, label = ""]) => label.replace(/\s+/g, " ").trim());
  const known = [...new Set(labels.map((label) => label.toLowerCase()))].filter((label) =>
    label.startsWith("^") ? footnotes.has(label.slice(1)) : definitions.has(label),
  );
  // The comment ends the last footnote, which would take in an indented line.
  return known.length === 0 ? [] : [...known.flatMap((label) => [`[${label}]: -`, ""]), "<!-- -->", ""];
}
