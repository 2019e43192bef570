import type { ListItem, PhrasingContent } from "mdast";
import { addTo } from "../../core/groups.js";
import { lastAtMost } from "../../core/location.js";
import type { MdBlock } from "../nodes.js";
import { endOfMatch, stripped, type TextRange } from "../syntax.js";
import { Delimiters } from "./delimiters.js";
import type { Excerpt } from "./excerpt.js";
import { readInline } from "./inline.js";

/** A block, and the offset at which reading goes on. */
export interface Match {
  node: MdBlock;
  end: number;
  /** The block that cut a paragraph short, so that it is not read twice. */
  following?: Match;
}

export type BlockRule = (lines: Lines, offset: number) => Match | undefined;

const BLANK_LINE = /[ \t\r]*(?:\n|$)/y;
const INDENT = / {4}|\t/y;

/** The text of one container, with what block rules ask about it. A "line" runs from any offset to the next LF. */
export class Lines {
  readonly text: string;
  readonly delimiters: Delimiters;
  private lastLine: TextRange = { start: 0, end: -1 };
  private fences?: Map<string, number[]>;

  constructor(
    readonly excerpt: Excerpt,
    readonly readBlocks: (inner: Excerpt) => MdBlock[],
  ) {
    this.text = excerpt.text;
    this.delimiters = new Delimiters(this.text);
  }

  /** The start of the next line, or the end of the text. */
  next(offset: number): number {
    if (offset < this.lastLine.start || offset >= this.lastLine.end) {
      this.lastLine = { start: offset, end: this.text.indexOf("\n", offset) + 1 || this.text.length };
    }
    return this.lastLine.end;
  }

  /** The rest of the line, without the spaces at its edges. */
  content(offset: number): TextRange {
    return stripped(this.text, offset, this.next(offset));
  }

  slice({ start, end }: TextRange): string {
    return this.text.slice(start, end);
  }

  isBlank(offset: number): boolean {
    return endOfMatch(BLANK_LINE, this.text, offset) >= 0;
  }

  /** Adds the lines from `offset` on that are blank, or indented by four spaces or a tab, to `body`. */
  copyIndented(offset: number, body: Excerpt): number {
    let line = offset;
    while (line < this.text.length) {
      const content = endOfMatch(INDENT, this.text, line);
      if (content >= 0) body.copy(content, this.next(line));
      else if (this.isBlank(line)) body.put("\n", this.next(line) - 1);
      else break;
      line = this.next(line);
    }
    return line;
  }

  /** The first line from `offset` on that starts with just this run of marks. */
  findFence(fence: string, offset: number): number | undefined {
    this.fences ??= indexFences(this.text);
    const starts = this.fences.get(fence) ?? [];
    return starts[lastAtMost(starts, offset - 1) + 1];
  }

  readInline({ start, end }: TextRange): PhrasingContent[] {
    return readInline(this.excerpt.inner().copy(start, end));
  }

  /** Places a block on a range, less the blanks at its edges that none of its children has. */
  place<Placed extends MdBlock | ListItem>(node: Placed, from: number, to: number): Placed {
    const { start, end } = stripped(this.text, from, to);
    return enclose(this.excerpt.place(node, start, end));
  }

  /** A block that takes up a range, at whose end reading goes on. */
  match(node: MdBlock, start: number, end: number): Match {
    return { node: this.place(node, start, end), end };
  }
}

function enclose<Placed extends MdBlock | ListItem>(node: Placed): Placed {
  if (!node.position || !("children" in node)) return node;
  const { start, end } = node.position;
  const first = node.children[0]?.position?.start ?? start;
  const last = node.children.at(-1)?.position?.end ?? end;
  if ((first.offset ?? 0) < (start.offset ?? 0)) node.position.start = first;
  if ((last.offset ?? 0) > (end.offset ?? 0)) node.position.end = last;
  return node;
}

function indexFences(text: string): Map<string, number[]> {
  const fences = new Map<string, number[]>();
  for (const { 1: fence = "", index } of text.matchAll(/\n(`{3,}|~{3,})/g)) {
    addTo(fences, fence, index + 1);
  }
  return fences;
}
