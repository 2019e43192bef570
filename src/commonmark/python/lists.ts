import type { List, ListItem, PhrasingContent } from "mdast";
import { withCheckBox } from "../github.js";
import { closingFence } from "./code.js";
import { isRule, startsHeading } from "./leaves.js";
import {
  dedent,
  findLine,
  indentOf,
  isBlank,
  type NumberedLine,
  type PythonBlockReader,
  type PythonBlockRule,
  type ReadBlocks,
  sliceLine,
  TAB,
  textAt,
} from "./reader.js";

/** `- `, `* `, `+ ` or `12. `. Python-Markdown does not know `12) `. */
const MARKER = /^( *)(?:[*+-]|(\d{1,9})\.) +/;
/** `: ` before the definition of a term. */
const DEFINITION = /^ {0,3}: {1,3}/;

const markerOf = (text: string) => (isRule(text) ? null : MARKER.exec(text));

export const startsItem = (text: string) => indentOf(text) < TAB && markerOf(text) !== null;

export const list: PythonBlockRule = (lines, start, reader) => {
  if (!startsItem(textAt(lines, start))) return undefined;
  const number = markerOf(textAt(lines, start))?.[2];
  const node: List = { type: "list", ordered: number !== undefined, start: Number(number ?? 1), children: [] };
  let [next, end] = [start, start];
  while (startsItem(textAt(lines, next)) && (markerOf(textAt(lines, next))?.[2] !== undefined) === node.ordered) {
    node.spread ||= next > end;
    const item = readItem(lines, next, markerOf(textAt(lines, next))?.[0].length ?? 0, reader);
    node.children.push({ type: "listItem", children: item.blocks, data: { source: lines[next]?.at } });
    end = item.end;
    next = findLine(lines, end, (text) => !isBlank(text));
  }
  return { blocks: [node], end };
};

/** An item holds the lines that are indented by four, and those that run on from them. */
function readItem(
  lines: readonly NumberedLine[],
  start: number,
  markerWidth: number,
  reader: PythonBlockReader,
): ReadBlocks {
  const first = lines[start];
  if (!first) return { blocks: [], end: start };
  // Authors often indent by two, as on GitHub. MkDocs then showed a flat list.
  const leastIndent = Math.min(indentOf(first.text) + 2, TAB);
  let width: number | undefined;
  let end = start + 1;
  for (let index = end; index < lines.length; index++) {
    const text = textAt(lines, index);
    if (isBlank(text)) continue;
    const indent = indentOf(text);
    const opensBlock = index > end || markerOf(text) !== null || closingFence(lines, index, reader) !== undefined;
    if (indent < leastIndent && (opensBlock || isRule(text) || startsHeading(text, reader) || DEFINITION.test(text)))
      break;
    if (opensBlock && width === undefined) {
      width = Math.min(indent, TAB);
      if (width < TAB && !reader.dialect.features.has("shallowLists")) {
        const at = lines[index]?.at ?? first.at;
        reader.report("markdown-slip", at, "MkDocs needed four spaces to keep this in its list item; it is there now");
      }
    }
    end = index + 1;
  }
  const content = [sliceLine(first, markerWidth), ...dedent(lines.slice(start + 1, end), width ?? TAB)];
  return { blocks: reader.blocks(content, "item"), end };
}

/** `[x] ` or `[ ] ` at the start of an item. */
export function withTaskBox(item: ListItem): ListItem {
  const [first] = item.children;
  const lead = first?.type === "paragraph" ? first.children[0] : undefined;
  if (lead?.type !== "text" || !/^\[[ xX]\] /.test(lead.value)) return item;
  const checked = lead.value[1] !== " ";
  lead.value = lead.value.slice("[x] ".length);
  return withCheckBox({ ...item, checked });
}

/** Julia Markdown has no lists of definitions, so each term leads an item, in bold. */
export const definitionList: PythonBlockRule = (lines, start, reader) => {
  if (!reader.dialect.features.has("definitions")) return undefined;
  const node: List = { type: "list", ordered: false, spread: true, children: [] };
  const skipBlanks = (index: number) => findLine(lines, index, (text) => !isBlank(text));
  let end = start;
  for (let next = start; indentOf(textAt(lines, next)) < TAB; next = skipBlanks(end)) {
    const termsEnd = findLine(
      lines,
      next,
      (text) => isBlank(text) || DEFINITION.test(text) || startsHeading(text, reader),
    );
    if (termsEnd === next || !DEFINITION.test(textAt(lines, skipBlanks(termsEnd)))) break;
    const terms = lines.slice(next, termsEnd).flatMap((line, index): PhrasingContent[] => {
      const term: PhrasingContent = { type: "strong", children: reader.inline([line]) };
      return index > 0 ? [{ type: "text", value: ", " }, term] : [term];
    });
    const item: ListItem = { type: "listItem", children: [{ type: "paragraph", children: terms }] };
    for (end = termsEnd; DEFINITION.test(textAt(lines, skipBlanks(end))); ) {
      const index = skipBlanks(end);
      const definition = readItem(lines, index, DEFINITION.exec(textAt(lines, index))?.[0].length ?? 0, reader);
      item.children = item.children.concat(definition.blocks);
      end = definition.end;
    }
    node.children.push({ ...item, data: { source: lines[next]?.at } });
  }
  return end > start ? { blocks: [node], end } : undefined;
};
