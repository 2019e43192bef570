import type { RootContent } from "mdast";
import type { AlignedBlock } from "../../core/change.js";
import { toLf } from "../../core/edits.js";
import { attempt } from "../../core/errors.js";
import { lastAtMost } from "../../core/location.js";
import { fromJuliaMarkdown } from "../../markdown/read/read.js";
import { rowStarts } from "./aligned-rows.js";
import type { Findings } from "./findings.js";
import { linesOf, numberedLine } from "./lines.js";
import { html, type Markup } from "./markup.js";
import { rendered } from "./rendered.js";

const lineOf = (block: RootContent) => block.position?.start.line ?? 1;

/** The source beside the result, both as Julia reads it and as Markdown, a row for each block. */
export function convertedView(
  rst: string,
  markdown: string,
  alignment: readonly AlignedBlock[],
  findings: Findings,
): Markup {
  const blocks = blocksOf(markdown);
  const starts = rowStarts(alignment, new Set(blocks.map(lineOf)));
  const outputStarts = starts.map(({ outputLine }) => outputLine);
  const rowBlocks = starts.map((): RootContent[] => []);
  for (const block of blocks) rowBlocks[lastAtMost(outputStarts, lineOf(block))]?.push(block);

  const [rstLines, markdownLines] = [linesOf(rst), linesOf(markdown)];
  const rows = starts.map(({ sourceLine, outputLine }, index) => {
    const next = starts[index + 1];
    return html`<div class="row"><div class="source">${excerpt(rstLines, sourceLine, next?.sourceLine, findings)}</div>
<div class="rendered">${rowBlocks[index]?.map(rendered)}</div>
<div class="source markdown">${excerpt(markdownLines, outputLine, next?.outputLine)}</div></div>`;
  });
  return html`<div class="converted"><div class="row titles"><div>Source</div>
<div class="rendered">As Julia reads the result</div><div class="markdown">Markdown</div></div>${rows}</div>`;
}

/** A page that is past the reader's limits is shown as its text. */
function blocksOf(markdown: string): RootContent[] {
  return attempt([], () => fromJuliaMarkdown(toLf(markdown)).children) ?? [{ type: "code", value: markdown }];
}

function excerpt(lines: readonly string[], first: number, next?: number, findings?: Findings): Markup[] {
  const shown = lines.slice(first - 1, next && next - 1);
  while (shown.at(-1)?.trim() === "" && !findings?.has(first + shown.length - 1)) shown.pop();
  return shown.map((text, index) => html`${numberedLine(first + index, text)}${findings?.get(first + index)}`);
}
