import type { ParserContext, SourceLine } from "../extension.js";
import { indentOf, locationIn, sliceLine, trimLine } from "../lines.js";
import type { Block, BlockQuote } from "../nodes.js";
import type { Cursor } from "./cursor.js";

const ATTRIBUTION_DASH = /^(?:---?(?!-)|—) *(?=[^ ])/;

export function readBlockQuote(cursor: Cursor): Block[] {
  const quotes = parseQuotes(cursor.takeIndented(), cursor.parser);
  cursor.expectBlankLine("the indented block");
  return quotes;
}

/** An attribution, `-- Author`, ends its quote, so one indented block can hold several. */
export function parseQuotes(lines: readonly SourceLine[], parser: ParserContext): BlockQuote[] {
  const quotes: BlockQuote[] = [];
  for (let start = 0; start < lines.length; start++) {
    const first = lines[start];
    if (!first || first.text === "") continue;
    let end = start + 1;
    while (end < lines.length && attributionAt(lines, end) === undefined) end++;
    const children = parser.parseBlocks(lines.slice(start, end));
    const quote: BlockQuote = { type: "block_quote", at: locationIn(first), children };
    const attribution = attributionAt(lines, end) ?? [];
    if (attribution[0]) {
      const at = locationIn(attribution[0]);
      quote.attribution = { type: "attribution", at, children: parser.parseInlineLines(attribution) };
    }
    quotes.push(quote);
    start = end + attribution.length;
  }
  return quotes;
}

/** The text of the attribution that starts at `index`. Its later lines must share one indent. */
function attributionAt(lines: readonly SourceLine[], index: number): SourceLine[] | undefined {
  const first = lines[index];
  const dash = first && lines[index - 1]?.text === "" && ATTRIBUTION_DASH.exec(first.text)?.[0];
  if (!dash) return undefined;
  let end = index + 1;
  while (lines[end]?.text) end++;
  const rest = lines.slice(index + 1, end);
  if (new Set(rest.map(({ text }) => indentOf(text))).size > 1) return undefined;
  return [sliceLine(first, dash.length), ...rest.map(trimLine)];
}
