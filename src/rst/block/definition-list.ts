import type { SourceLine } from "../extension.js";
import { locationIn } from "../lines.js";
import type { Block, DefinitionListItem, Inline, Text } from "../nodes.js";
import type { Cursor } from "./cursor.js";
import { opensFence } from "./fence.js";
import { opensSession } from "./session.js";

/** Terms, each with its definition indented directly below it. `isUnmarked` tells a term from another construct. */
export function readDefinitionList(
  cursor: Cursor,
  first: SourceLine,
  isUnmarked: (text: string) => boolean,
): Block[] | undefined {
  const children = cursor.repeat((line): DefinitionListItem | undefined => {
    if (!cursor.text(1).startsWith(" ") || opensFence(cursor, 1)) return undefined;
    if (line !== first && (!isUnmarked(line.text) || opensFence(cursor, 0) || opensSession(cursor, line)))
      return undefined;
    const [term = [], ...classifiers] = splitAtColons(cursor.parser.parseInlineLines(cursor.take(1)));
    const definition = cursor.parser.parseBlocks(cursor.takeIndented());
    return { type: "definition_list_item", at: locationIn(line), term, classifiers, children: definition };
  });
  if (children.length === 0) return undefined;
  cursor.expectBlankLine("the definition list");
  return [{ type: "definition_list", at: locationIn(first), children }];
}

/** `term : classifier : classifier` */
function splitAtColons(inlines: readonly Inline[]): Inline[][] {
  let part: Inline[] = [];
  const parts = [part];
  for (const inline of inlines) {
    if (inline.type !== "text") {
      part.push(inline);
      continue;
    }
    const escaped = new Set(inline.escaped);
    let start = 0;
    for (const { 0: delimiter, index } of inline.value.matchAll(/(?<! ) +: +/g)) {
      if (escaped.has(index + delimiter.indexOf(":"))) continue;
      if (index > start) part.push(sliceText(inline, start, index, escaped));
      part = [];
      parts.push(part);
      start = index + delimiter.length;
    }
    if (start < inline.value.length) part.push(sliceText(inline, start, inline.value.length, escaped));
  }
  return parts;
}

function sliceText({ at, value }: Text, start: number, end: number, escaped: ReadonlySet<number>): Text {
  const slice: Text = { type: "text", at: { ...at, column: at.column + start }, value: value.slice(start, end) };
  const offsets = Array.from({ length: end - start }, (_, offset) => offset).filter((at) => escaped.has(start + at));
  return offsets.length > 0 ? { ...slice, escaped: offsets } : slice;
}
