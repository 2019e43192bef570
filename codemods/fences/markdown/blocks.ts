import { applyEdits, type TextEdit } from "../../../src/core/edits.js";
import type { MarkdownRule } from "../rules.js";
import { PROMPT } from "./code-lines.js";
import { intentOf } from "./continuation.js";
import type { MarkdownFault } from "./fault.js";
import { marginOf } from "./lines.js";
import { Margins } from "./margins.js";
import { firstDifference, type Misreading, misreadings, type Readings, readBothWays } from "./misreadings.js";
import type { JuliaPage } from "./page.js";
import { relayout } from "./relayout.js";
import { suspectSections } from "./sections.js";

const MESSAGES = {
  "indented-fence": "Julia reads no code block here, because the fence is not in the first column of its container",
  "indented-table": "Julia reads no table here, because it is not in the first column of its container",
  "list-indent": "Julia does not read this as part of its list item, because of its indent",
  "lazy-continuation": "Julia starts a new paragraph at this line, because it lacks the margin of the line above",
  "blank-line-in-list": "Julia ends the list at two empty lines, or at a blank line with too few spaces",
  "missing-empty-line": "Julia reads this as part of the paragraph above, because no empty line is between them",
  "short-table-rule": "Julia reads no table here, because a cell of its rule has fewer than three characters",
  "unclear-continuation": "Julia starts a new paragraph at this line, where GitHub goes on with the one above",
  "misread-block": "Julia does not read the code block or table that GitHub shows here",
} as const satisfies Partial<Record<MarkdownRule, string>>;

/** Reads each suspect part of the page both ways, and lays it out so that Julia finds the blocks that GitHub finds. */
export function blocks(page: JuliaPage): MarkdownFault[] {
  return suspectSections(page).flatMap(({ start, end }) =>
    mendSection(readBothWays(page.text.slice(start, end), page.budget)).map((found) => ({
      ...found,
      offset: found.offset + start,
      reach: { start, end: end - 1 },
      edits: found.edits.map((edit) => ({ ...edit, start: edit.start + start, end: edit.end + start })),
    })),
  );
}

function finding(rule: keyof typeof MESSAGES, offset: number, edits: TextEdit[] = []): MarkdownFault {
  return { rule, offset, message: MESSAGES[rule], edits };
}

/** Tries the least change first: list markers move only if it is not enough to move the blocks. */
function mendSection(readings: Readings): MarkdownFault[] {
  const plain: Misreading[] = [];
  const warnings: MarkdownFault[] = [];
  for (const misreading of misreadings(readings)) {
    const intent = lazyIntent(misreading, readings);
    if (intent === "continues") plain.push(misreading);
    if (intent === "unclear") warnings.push(finding("unclear-continuation", contentStart(readings, misreading.line)));
  }
  if (plain.length === 0) return warnings;
  const attempt = (findings: MarkdownFault[]) => ({ findings, left: stillMisread(findings, plain, readings) });
  const first = attempt(moveBlocks(plain, readings));
  const second = first.left.length > 0 ? attempt(moveMarkers(plain, readings)) : first;
  const best = second.left.length < first.left.length ? second : first;
  if (best.left.length < plain.length) return [...warnings, ...best.findings];
  const lost = plain.filter(({ leaf }) => leaf.kind === "fence" || leaf.kind === "table");
  const unread = lost.filter(({ leaf }) => readings.julia.leafAt[leaf.last]?.kind !== leaf.kind);
  return [...warnings, ...unread.map(({ leaf }) => finding("misread-block", leaf.start))];
}

function lazyIntent({ leaf, line, below }: Misreading, { github: { lines } }: Readings) {
  if (leaf.kind === "paragraph" && PROMPT.test(lines[leaf.first]?.text ?? "")) return "new-paragraph";
  return leaf.kind === "paragraph" && line > leaf.first ? intentOf(line, lines, leaf, below) : "continues";
}

function contentStart({ github }: Readings, number: number): number {
  const line = github.lines[number];
  return line ? line.start + marginOf(line).length : 0;
}

function moveBlocks(plain: readonly Misreading[], readings: Readings): MarkdownFault[] {
  const { lines } = readings.github;
  const margins = new Margins(lines);
  return plain.flatMap((misreading) => {
    const { leaf, above, line } = misreading;
    const edits = relayout(leaf, above, lines, margins);
    return [
      finding("missing-empty-line", leaf.start, edits.gap),
      finding("blank-line-in-list", leaf.start, edits.blankLines),
      finding(
        marginRule(misreading),
        leaf.kind === "paragraph" ? contentStart(readings, line) : leaf.start,
        edits.margins,
      ),
      finding("short-table-rule", leaf.start, edits.tableRule),
    ].filter((found) => found.edits.length > 0);
  });
}

/** One finding, as a list cannot be moved in parts. */
function moveMarkers(plain: readonly Misreading[], { github: { lines, leaves } }: Readings): MarkdownFault[] {
  const margins = new Margins(lines);
  for (const { leaf } of plain) for (const container of leaf.containers) margins.align(container);
  const cause = plain.find(({ leaf }) => margins.isChanged(leaf.containers))?.leaf;
  if (!cause) return [];
  const edits = leaves.flatMap((leaf, index) =>
    margins.isChanged(leaf.containers) ? Object.values(relayout(leaf, leaves[index - 1], lines, margins)).flat() : [],
  );
  return [finding(cause.kind === "fence" ? "indented-fence" : "list-indent", cause.start, edits)];
}

function marginRule({ leaf, line }: Misreading): keyof typeof MESSAGES {
  if (leaf.kind === "fence") return "indented-fence";
  if (leaf.kind === "table") return "indented-table";
  return line > leaf.first ? "lazy-continuation" : "list-indent";
}

/** The misreadings that `findings` would leave: all of them, if either reader would then get anything else wrong. */
function stillMisread(findings: readonly MarkdownFault[], plain: readonly Misreading[], before: Readings) {
  if (findings.length === 0) return plain;
  const { github, julia } = readBothWays(
    applyEdits(
      before.text,
      findings.flatMap(({ edits }) => edits),
    ),
    before.budget,
  );
  const doesHarm = before.github.readings.some(
    (meant, rank) =>
      github.readings[rank] !== meant || (before.julia.readings[rank] === meant && julia.readings[rank] !== meant),
  );
  return doesHarm ? plain : plain.filter(({ leaf }) => firstDifference(leaf, before.github, julia) !== undefined);
}
