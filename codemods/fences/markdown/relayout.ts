import { change, insert, type TextEdit } from "../../../src/core/edits.js";
import { isBlank, marginOf, type PageLine, widthOf, withoutMargin } from "./lines.js";
import type { Margins } from "./margins.js";
import { type Leaf, linesOf } from "./outline.js";

/** The edits that make Julia read one of GitHub's blocks, by what they mend. */
interface Relayout {
  /** The margins of its lines with content. */
  margins: TextEdit[];
  /** Blank lines in it or above it that would end a list. */
  blankLines: TextEdit[];
  /** The empty line that it needs above it. */
  gap: TextEdit[];
  tableRule: TextEdit[];
}

const SHORTEST_RULE = 3;

export function relayout(leaf: Leaf, above: Leaf | undefined, lines: readonly PageLine[], margins: Margins): Relayout {
  return {
    margins: linesOf(lines, leaf).flatMap(([number, line]) => {
      if (isBlank(line)) return [];
      return change(
        line.start,
        line.text,
        margins.prefix(leaf.containers, number) + contentOf(leaf, line, lines, margins),
      );
    }),
    blankLines: [...blankLinesAbove(leaf, above, lines, margins), ...blankLinesInside(leaf, lines, margins)],
    gap: gapAbove(leaf, above, lines, margins),
    tableRule: leaf.kind === "table" ? lengthenRule(lines[leaf.first + 1]) : [],
  };
}

/** Code keeps its indent relative to its fence, and prose relative to its container. */
function contentOf(leaf: Leaf, line: PageLine, lines: readonly PageLine[], margins: Margins): string {
  const firstLine = lines[leaf.first] ?? line;
  const before = firstLine.text.slice(0, leaf.start - firstLine.start);
  const startsContainer = leaf.containers.at(-1)?.first === leaf.first;
  if (line === firstLine && startsContainer) return line.text.slice(before.length);
  const quotes = leaf.containers.filter(({ kind }) => kind === "quote").length;
  if (leaf.kind === "table" || (leaf.kind === "fence" && line === lines[leaf.last])) {
    return line.text.slice(marginOf(line).length);
  }
  return withoutMargin(line, leaf.kind === "fence" ? widthOf(before) : margins.column(leaf.containers), quotes);
}

/** The containers of `leaf` that were open before it. */
function continued({ containers, first }: Leaf) {
  return containers.filter((container) => container.first < first);
}

function blankLinesAbove(
  leaf: Leaf,
  above: Leaf | undefined,
  lines: readonly PageLine[],
  margins: Margins,
): TextEdit[] {
  const containers = continued(leaf);
  if (!above || !containers.some(({ kind }) => kind === "item")) return [];
  const blanks = lines.slice(above.last + 1, leaf.first);
  const prefix = margins.prefix(containers, leaf.first);
  const [first] = blanks;
  if (!first || !blanks.every(isBlank) || blanks.every(({ text }) => text.startsWith(prefix))) return [];
  return change(first.start, blanks.map(({ text }) => text).join("\n"), prefix.trimEnd());
}

/** Code keeps all its blank lines, so where there are several in a row they carry the indent. */
function blankLinesInside(leaf: Leaf, lines: readonly PageLine[], margins: Margins): TextEdit[] {
  if (!leaf.containers.some(({ kind }) => kind === "item")) return [];
  const prefix = margins.prefix(leaf.containers, leaf.first + 1);
  return linesOf(lines, leaf).flatMap(([number, line]) => {
    if (!isBlank(line) || line.text.startsWith(prefix)) return [];
    const isAlone = [lines[number - 1], lines[number + 1]].every((neighbour) => !neighbour || !isBlank(neighbour));
    return change(line.start, line.text, isAlone ? prefix.trimEnd() : prefix);
  });
}

function gapAbove(leaf: Leaf, above: Leaf | undefined, lines: readonly PageLine[], margins: Margins): TextEdit[] {
  if (above?.kind !== "paragraph" || above.last + 1 !== leaf.first) return [];
  const containers = continued(leaf);
  const opened = leaf.containers[containers.length];
  const needsGap = opened ? opened.kind === "footnote" : leaf.kind === "table";
  if (!needsGap || above.containers.length > containers.length) return [];
  return [insert(lines[above.last]?.end ?? 0, `\n${margins.prefix(containers, leaf.first).trimEnd()}`)];
}

function lengthenRule(rule: PageLine | undefined): TextEdit[] {
  if (!rule) return [];
  return [...rule.text.matchAll(/(:?-)-*:?/g)].flatMap(({ 0: cell, 1: head = "", index }) => {
    const missing = SHORTEST_RULE - cell.length;
    return missing > 0 ? [insert(rule.start + index + head.length, "-".repeat(missing))] : [];
  });
}
