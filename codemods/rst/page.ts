import type { Diagnostic } from "../../src/core/diagnostic.js";
import { type Location, lineStarts } from "../../src/core/location.js";
import type { Directive, ParseOptions } from "../../src/rst/extension.js";
import { indentOf, toSourceLines } from "../../src/rst/lines.js";
import type { RstNode, Table } from "../../src/rst/nodes.js";
import { parseRst } from "../../src/rst/parse.js";
import { childrenOf } from "../../src/rst/tree.js";
import { defaultConfig } from "../../src/sphinx/config.js";
import { sphinxDialect } from "../../src/sphinx/dialect.js";

/** A node, and what surrounds it. */
export interface Placed {
  node: RstNode;
  parent?: Placed;
  previous?: RstNode;
  /** The outermost grid or simple table that holds it. */
  table?: Table["drawing"];
}

/** Text for other builders, such as `only:: latex`, is mended like the rest. */
const everyBranch: Directive = {
  arguments: { required: 1, rest: true },
  content: true,
  run: ({ content }, parser) => parser.parseBlocks(content, { sections: true }),
};

const sphinx = sphinxDialect(defaultConfig, () => {});
const dialect: ParseOptions = {
  ...sphinx,
  directives: (name) => (name === "only" ? everyBranch : sphinx.directives?.(name)),
};

/** The text of one RST file, with LF line ends, and its tree as Sphinx reads it. No other file is read. */
export class RstPage {
  /** In document order. */
  readonly nodes: Placed[] = [];
  readonly diagnostics: Diagnostic[];
  private readonly starts: number[];

  constructor(
    readonly text: string,
    private readonly options: ParseOptions,
  ) {
    const { document, diagnostics } = parseRst(text, { ...dialect, ...options });
    this.diagnostics = diagnostics;
    this.starts = lineStarts(text);
    this.add({ node: document });
  }

  /** Another text, read in the same way. */
  withText(text: string): RstPage {
    return new RstPage(text, this.options);
  }

  /** Lines count from 1, and are empty outside the page. */
  line(number: number): string {
    return number < 1 ? "" : this.text.slice(this.startOf(number), this.endOf(number));
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  endOf(line: number): number {
    return (this.starts[line] ?? this.text.length + 1) - 1;
  }

  offsetOf({ line, column }: Location): number {
    return this.startOf(line) + column - 1;
  }

  /** What stands before a place on its line. */
  before({ line, column }: Location): string {
    return this.text.slice(this.startOf(line), this.startOf(line) + column - 1);
  }

  isBlank(line: number): boolean {
    return this.line(line).trim() === "";
  }

  /** The first line below `line` that is not blank, or one past the end. */
  nextFilledLine(line: number): number {
    let next = line + 1;
    while (next <= this.starts.length && this.isBlank(next)) next++;
    return next;
  }

  /** The last line above `line` that is not blank, or 0. */
  previousFilledLine(line: number): number {
    let previous = line - 1;
    while (previous > 0 && this.isBlank(previous)) previous--;
    return previous;
  }

  /** In columns, with tabs expanded. */
  indentOf(line: number): number {
    return indentOf(expandTabs(this.line(line)));
  }

  private add(placed: Placed): void {
    const { node } = placed;
    this.nodes.push(placed);
    const drawing = node.type === "table" ? node.drawing : undefined;
    let previous: RstNode | undefined;
    for (const child of childrenOf(node)) {
      const table = placed.table ?? (child.type === "row" ? drawing : undefined);
      if (child.type !== "text") this.add({ node: child, parent: placed, previous, table });
      previous = child;
    }
  }
}

/** A line as the parser sees it: tabs are spaces, and there are none at its end. */
export function expandTabs(line: string): string {
  return toSourceLines(line, "")[0]?.text ?? "";
}
