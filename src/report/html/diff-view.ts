import { diffWordsWithSpace } from "diff";
import { hunksOf } from "../hunks.js";
import { plural } from "../summary.js";
import type { Findings } from "./findings.js";
import { linesOf, numberedLine } from "./lines.js";
import { type Content, html, type Markup } from "./markup.js";

const CONTEXT = 3;
/** Comparing takes quadratic time in the number of differences. Past this, the whole line is shown as replaced. */
const MOST_WORD_EDITS = 40;

interface Line {
  number: number;
  text: string;
}

interface Row {
  before: Line | undefined;
  after: Line | undefined;
}

const isChanged = ({ before, after }: Row) => before?.text !== after?.text;

/** The two texts side by side. Stretches with no change and no finding are left out. */
export function diffView(before: string, after: string, findings: Findings): Markup {
  const cardsAt = (row: Row) => row.before && findings.get(row.before.number);
  const rows = withContext(
    pairedLines(linesOf(before), linesOf(after)),
    (row) => isChanged(row) || cardsAt(row) !== undefined,
    (row) => html`${isChanged(row) ? changedRow(row) : sameRow(row)}${cardsAt(row)}`,
  );
  return html`<div class="diff"><div class="row titles"><div>Before</div><div>After</div></div>${rows}</div>`;
}

/** One text: whole if it is added or removed, else only around its findings. */
export function singleView(text: string, state: "added" | "removed" | "same", findings: Findings): Markup {
  const lines = withContext(
    linesOf(text).map((text, index) => ({ number: index + 1, text })),
    ({ number }) => state !== "same" || findings.has(number),
    ({ number, text }) => html`${numberedLine(number, text)}${findings.get(number)}`,
  );
  return html`<div class="source ${state}">${lines}</div>`;
}

function pairedLines(before: string[], after: string[]): Row[] {
  const rows: Row[] = [];
  const done = { before: 0, after: 0 };
  const take = (lines: string[], side: keyof typeof done, end: number) =>
    done[side] < end ? { text: lines[done[side]] ?? "", number: ++done[side] } : undefined;
  const pairUpTo = (beforeEnd: number, afterEnd: number) => {
    while (done.before < beforeEnd || done.after < afterEnd) {
      rows.push({ before: take(before, "before", beforeEnd), after: take(after, "after", afterEnd) });
    }
  };
  for (const { oldStart, newStart, lines } of hunksOf(`${before.join("\n")}\n`, `${after.join("\n")}\n`)) {
    const next = { before: oldStart - 1, after: newStart - 1 };
    pairUpTo(next.before, next.after);
    for (const [mark] of lines) {
      // A line that both have ends the stretch of changed lines before it.
      if (mark === " ") pairUpTo(next.before, next.after);
      if (mark !== "+") next.before++;
      if (mark !== "-") next.after++;
      if (mark === " ") pairUpTo(next.before, next.after);
    }
    pairUpTo(next.before, next.after);
  }
  pairUpTo(before.length, after.length);
  return rows;
}

function withContext<Item>(items: Item[], matters: (item: Item) => boolean, show: (item: Item) => Markup): Content {
  const mattering = items.map(matters);
  const shown: Markup[] = [];
  let skipped = 0;
  const closeGap = () => {
    if (skipped > 0) shown.push(html`<p class="gap">${plural(skipped, "unchanged line")}</p>`);
    skipped = 0;
  };
  for (const [index, item] of items.entries()) {
    if (mattering.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).includes(true)) {
      closeGap();
      shown.push(show(item));
    } else skipped++;
  }
  closeGap();
  return shown;
}

function cell(line: Line | undefined, state: string, marked?: Content): Markup {
  return line
    ? html`<div class="source ${state}">${numberedLine(line.number, line.text, marked)}</div>`
    : html`<div class="void"></div>`;
}

function sameRow({ before, after }: Row): Markup {
  return html`<div class="row">${cell(before, "same")}${cell(after, "same")}</div>`;
}

function changedRow({ before, after }: Row): Markup {
  const words = before && after && diffWordsWithSpace(before.text, after.text, { maxEditLength: MOST_WORD_EDITS });
  const old = words?.map(({ value, added, removed }) => !added && (removed ? html`<del>${value}</del>` : value));
  const fresh = words?.map(({ value, added, removed }) => !removed && (added ? html`<ins>${value}</ins>` : value));
  return html`<div class="row">${cell(before, "removed", old)}${cell(after, "added", fresh)}</div>`;
}
