import type { Nodes } from "mdast";
import { lastAtMost } from "../../../src/core/location.js";
import { type ChangedNode, changedNodes, editedStarts, isInline } from "./changed-nodes.js";
import { type MarkdownFault, warning } from "./fault.js";
import type { JuliaPage } from "./page.js";
import { spansBelow } from "./spans.js";
import { type Zone, zonesOf } from "./zones.js";

const NAMES: Partial<Record<Nodes["type"], string>> = {
  inlineCode: "a code span",
  inlineMath: "a formula",
  math: "a formula",
  code: "a code block",
  listItem: "a list item",
  strong: "bold text",
  emphasis: "emphasis",
  interpolation: "an interpolation",
  link: "a link",
  list: "a list",
  table: "a table",
};

/** Compares Julia's readings before and after `mends`. Each that changes more than it is meant to becomes a warning. */
export function refuseSideEffects(
  mends: readonly MarkdownFault[],
  before: JuliaPage,
  after: JuliaPage,
): Map<MarkdownFault, MarkdownFault> {
  const refused = new Map<MarkdownFault, MarkdownFault>();
  const refuse = (mend: MarkdownFault, reason: string) => {
    if (refused.has(mend)) return;
    refused.set(mend, warning("risky-edit", mend.offset, `${mend.message}; it is left, because ${reason}`));
  };
  const edits = mends
    .flatMap((mend) => mend.edits.map((edit) => ({ ...edit, mend })))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const changes = changedNodes(before.tree, after.tree, edits);

  const zones = zonesOf(mends, before);
  const starts = zones.map(({ start }) => start);
  const subjects = new Set(mends.map(({ offset }) => offset));
  const spoiled = new Set<Zone>();
  for (const change of changes) {
    // A change between two zones is put down to the one above it, since Julia reads from the top.
    const zone = zones[Math.max(0, lastAtMost(starts, change.start))];
    if (!zone || spoiled.has(zone)) continue;
    const failsBuild = change.isNew && isFormlessDoctest(change.node);
    if (!failsBuild && isIntended(change, zone, subjects)) continue;
    spoiled.add(zone);
    const name = failsBuild ? "a doctest that Documenter rejects" : (NAMES[change.node.type] ?? "another block");
    const effect = `${change.isNew ? "make" : "change"} ${name}`;
    for (const mend of zone.mends) refuse(mend, `the edit would also ${effect}`);
  }

  const made = new Set(changes.flatMap(({ node, start, isNew }) => (isNew ? `${node.type} ${start}` : [])));
  for (const mend of mends) {
    if (mend.makes && !made.has(`${mend.makes} ${mend.offset}`)) refuse(mend, "Julia would misread the edit too");
  }

  const isEscape = edits.some(({ text }) => text === "\\") ? escapesIn(after) : undefined;
  for (const [index, start] of editedStarts(edits).entries()) {
    const edit = edits[index];
    if (edit?.text === "\\" && !isEscape?.(start))
      refuse(edit.mend, "Julia would not read a backslash there as an escape");
  }

  for (const mend of mends) {
    if (mend.needs?.some((other) => refused.has(other))) refuse(mend, "an edit that it depends on is left");
  }
  return refused;
}

/** A doctest that is neither a session nor a script fails the build, but only once Julia reads it as a block. */
function isFormlessDoctest(node: Nodes): boolean {
  return node.type === "code" && /^jldoctest/.test(node.lang ?? "") && !/^(?:julia> |# output$)/m.test(node.value);
}

function isIntended(change: ChangedNode, zone: Zone, subjects: ReadonlySet<number>): boolean {
  if (change.start < zone.start || change.start > zone.end) return false;
  const passage = zone.mends[0]?.within;
  if (!passage) return true;
  if (!isInline(change.node) && change.node.type !== "interpolation") return false;
  const isSubject = subjects.has(change.start) && ["link", "image", "break"].includes(change.node.type);
  return isSubject || passage.isMeant(change) === change.isNew;
}

/** Whether a backslash at an offset is hidden. In code, a formula or an address it would be shown. */
function escapesIn({ text, tree }: JuliaPage): (offset: number) => boolean {
  const isAutolink = (node: Nodes) => node.type === "link" && text[node.position?.start.offset ?? 0] === "<";
  const prose = spansBelow(tree, 0, isAutolink).filter(({ node }) => node.type === "text" || node.type === "break");
  const starts = prose.map(({ start }) => start);
  // A table takes the backslash off `\|` before it reads the cell.
  return (offset) => text[offset + 1] === "|" || offset + 1 < (prose[lastAtMost(starts, offset)]?.end ?? 0);
}
