import { type PageLine, widthOf } from "./lines.js";
import type { Container, ContainerKind } from "./outline.js";

/** What a container puts before its first line and before the others. */
interface Margin {
  opener: string;
  indent: string;
}

/** The margin of a container in the source, by GitHub's rules. */
interface WrittenMargin extends Margin {
  /** The columns before the marker, counted from the content of the container around it. */
  lead: number;
  marker: string;
  /** The column of its content. */
  column: number;
}

const BODY_INDENT = 4;
const MARKERS: Readonly<Record<ContainerKind, RegExp>> = {
  item: /^(\S+)([ \t]*)/,
  quote: /^(>)( ?)/,
  admonition: /^()()/,
  footnote: /^(.*?\]:)([ \t]*)/,
};

/** The margins of the containers in one text, as they are written or as they are to be. */
export class Margins {
  private readonly written = new Map<Container, WrittenMargin>();
  private readonly changed = new Map<Container, Margin>();
  private readonly changedLists = new Set<Container[]>();

  constructor(private readonly lines: readonly PageLine[]) {}

  /** The column in which the source has the content of the innermost of `containers`. */
  column(containers: readonly Container[]): number {
    const innermost = containers.at(-1);
    return innermost ? this.asWritten(innermost).column : 0;
  }

  /** What the line with this number has to start with. */
  prefix(containers: readonly Container[], line: number): string {
    return containers
      .map((container) => {
        const { opener, indent } = this.changed.get(container) ?? this.asWritten(container);
        return container.first === line ? opener : indent;
      })
      .join("");
  }

  /** Whether one of `containers`, or another item of the same list, has been given a new margin. */
  isChanged(containers: readonly Container[]): boolean {
    return containers.some(({ siblings }) => this.changedLists.has(siblings));
  }

  /**
   * Gives a container the margin on which both readers agree. Julia takes one indent for a whole list, from its first
   * marker, so every marker has to end in one column, with one space after it.
   */
  align(container: Container): void {
    const { kind, siblings } = container;
    if (kind === "quote" || this.changed.has(container)) return;
    const margins = siblings.map((sibling) => ({ sibling, ...this.asWritten(sibling) }));
    const lead = margins[0]?.lead ?? 0;
    const width = margins.reduce(
      (widest, { marker }) => Math.max(widest, marker.length),
      lead + (margins[0]?.marker.length ?? 0),
    );
    for (const { sibling, marker, opener, indent } of margins) {
      const wanted =
        kind === "item"
          ? { opener: `${marker.padStart(width)} `, indent: " ".repeat(width + 1) }
          : { opener: opener.trimStart(), indent: " ".repeat(BODY_INDENT) };
      this.changed.set(sibling, wanted);
      if (wanted.opener !== opener || wanted.indent !== indent) this.changedLists.add(siblings);
    }
  }

  private asWritten(container: Container): WrittenMargin {
    const margin = this.written.get(container) ?? this.measure(container);
    this.written.set(container, margin);
    return margin;
  }

  private measure({ kind, start, first, parent }: Container): WrittenMargin {
    const { text = "", start: lineStart = 0 } = this.lines[first] ?? {};
    const before = text.slice(0, start - lineStart);
    const [all = "", marker = "", blanks = ""] = MARKERS[kind].exec(text.slice(before.length)) ?? [];
    const outer = parent ? this.asWritten(parent).column : 0;
    const lead = Math.max(0, widthOf(before) - outer);
    const gap = widthOf(before + all) - widthOf(before + marker);
    const isContentApart = gap > BODY_INDENT || before.length + all.length === text.length;
    const spaces = kind === "item" ? " ".repeat(isContentApart ? 1 : gap) : kind === "quote" ? " " : blanks;
    const opener = " ".repeat(lead) + marker + spaces;
    const width = { item: opener.length, quote: opener.length, admonition: lead + BODY_INDENT, footnote: BODY_INDENT }[
      kind
    ];
    return { opener, indent: kind === "quote" ? opener : " ".repeat(width), lead, marker, column: outer + width };
  }
}
