import { type Replacement, replacements } from "./line-diff.js";

const CONTEXT = 3;

interface Hunks {
  text: string;
  /** How many characters of the old text stay. */
  kept: number;
}

/** The hunks of a unified diff. As in git, only LF ends a line, and a CR is part of it. */
export function hunks(beforeText: string, afterText: string): Hunks {
  const before = linesOf(beforeText);
  const after = linesOf(afterText);
  const changes = replacements(before, after);
  const removed = changes.flatMap((change) => before.slice(change.before.start, change.before.end));
  return {
    text: neighbourhoods(changes)
      .map((group) => hunk(group, before, after))
      .join(""),
    kept: removed.reduce((size, line) => size - line.length, beforeText.length),
  };
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Changes whose context would touch go in one hunk. */
function neighbourhoods(changes: readonly Replacement[]): Replacement[][] {
  const groups: Replacement[][] = [];
  let end = Number.NEGATIVE_INFINITY;
  for (const change of changes) {
    if (change.before.start - end > 2 * CONTEXT) groups.push([]);
    groups.at(-1)?.push(change);
    end = change.before.end;
  }
  return groups;
}

function hunk(group: readonly Replacement[], before: readonly string[], after: readonly string[]): string {
  const [first, last] = [group[0], group.at(-1)];
  if (!first || !last) return "";
  const lead = Math.min(CONTEXT, first.before.start);
  const trail = Math.min(CONTEXT, before.length - last.before.end);
  const span = (side: keyof Replacement) => lineSpan(first[side].start - lead, last[side].end + trail);
  let text = `@@ -${span("before")} +${span("after")} @@\n`;
  let done = first.before.start - lead;
  for (const change of group) {
    text += marked(" ", before.slice(done, change.before.start));
    text += marked("-", before.slice(change.before.start, change.before.end));
    text += marked("+", after.slice(change.after.start, change.after.end));
    done = change.before.end;
  }
  return text + marked(" ", before.slice(done, done + trail));
}

/** An empty span is named by the line before it. */
function lineSpan(start: number, end: number): string {
  if (end === start + 1) return `${end}`;
  return `${end === start ? start : start + 1},${end - start}`;
}

function marked(mark: string, lines: readonly string[]): string {
  return lines.map((line) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n")).join("");
}
