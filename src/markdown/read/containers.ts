import type { List, ListItem } from "mdast";
import { footnoteLabelAt } from "../footnote-label.js";
import { defaultTitle } from "../nodes.js";
import { endOfMatch, matchAt } from "../syntax.js";
import type { Excerpt } from "./excerpt.js";
import type { BlockRule, Lines } from "./lines.js";

const QUOTE_MARKER = / {0,3}> ?/y;
const SMALL_INDENT = / {0,3}(?! )/y;
const ADMONITION_HEAD = /^([a-z]+)(?:$| ")/;
/** `- `, `  * ` or `12) `, with the number and what follows it. */
const LIST_MARKER = / {0,3}(?:[*+-]|(\d+)([.)]))(?: |(?=\r?\n|$))/y;

/** Every line has its `>`: there is no lazy continuation. */
export const blockquote: BlockRule = (lines, offset) => {
  let content = endOfMatch(QUOTE_MARKER, lines.text, offset);
  if (content < 0) return undefined;
  const body = lines.excerpt.inner();
  let end = offset;
  while (content >= 0) {
    end = lines.next(end);
    body.copy(content, end);
    content = endOfMatch(QUOTE_MARKER, lines.text, end);
  }
  // The line after a quote loses an indent of up to three spaces.
  end = Math.max(end, endOfMatch(SMALL_INDENT, lines.text, end));
  return lines.match({ type: "blockquote", children: lines.readBlocks(body) }, offset, end);
};

/** `!!! note` or `!!! note "Title"`, never indented itself. */
export const admonition: BlockRule = (lines, offset) => {
  if (!lines.text.startsWith("!!! ", offset)) return undefined;
  const head = lines.slice(lines.content(offset + "!!! ".length));
  const [opening, category] = ADMONITION_HEAD.exec(head) ?? [];
  if (!opening || !category) return undefined;
  const isTitled = opening !== category;
  if (isTitled && !head.slice(opening.length).endsWith('"')) return undefined;
  const title = isTitled ? head.slice(opening.length, -1) : defaultTitle(category);
  const body = lines.excerpt.inner();
  const end = lines.copyIndented(lines.next(offset), body);
  return lines.match({ type: "admonition", category, title, children: lines.readBlocks(body) }, offset, end);
};

/** `[^label]: text`, and the indented lines after it. */
export const footnoteDefinition: BlockRule = (lines, offset) => {
  const identifier = footnoteLabelAt(lines.text, offset);
  if (identifier === undefined) return undefined;
  const label = `[^${identifier}]:`;
  if (!lines.text.startsWith(label, offset)) return undefined;
  const body = lines.excerpt.inner().copy(offset + label.length, lines.next(offset));
  const end = lines.copyIndented(lines.next(offset), body);
  return lines.match({ type: "footnoteDefinition", identifier, children: lines.readBlocks(body) }, offset, end);
};

interface Item {
  start: number;
  end: number;
  body: Excerpt;
}

/** The first marker sets the indent of every item, and whether the others are bullets, `1.` or `1)`. */
export const list: BlockRule = (lines, offset) => {
  const first = matchAt(LIST_MARKER, lines.text, offset);
  if (!first) return undefined;
  const { items, spread, end } = splitItems(lines, first);
  const ordered = first[1] !== undefined;
  const children = items.map(({ start, end, body }) =>
    lines.place<ListItem>({ type: "listItem", children: lines.readBlocks(body) }, start, end),
  );
  const node: List = { type: "list", ordered, start: ordered ? Number(first[1]) : null, spread, children };
  return lines.match(node, offset, end);
};

function splitItems(lines: Lines, first: RegExpExecArray) {
  const { text } = lines;
  const indent = " ".repeat(first[0].length);
  const items: Item[] = [];
  let spread = false;
  let isAfterEmptyLine = false;
  let line = first.index;
  for (; line < text.length; line = lines.next(line)) {
    const isEmpty = text[line] === "\n";
    if (isEmpty && isAfterEmptyLine) break;
    let content = line;
    if (text.startsWith(indent, line)) {
      content += indent.length;
    } else if (!isEmpty) {
      const marker = matchAt(LIST_MARKER, text, line);
      if (!marker || marker[2] !== first[2]) break;
      content += marker[0].length;
      items.push({ start: line, end: line, body: lines.excerpt.inner() });
    }
    const item = items.at(-1);
    if (!item) break;
    item.end = lines.next(line);
    item.body.copy(content, item.end);
    spread ||= isAfterEmptyLine;
    isAfterEmptyLine = isEmpty;
  }
  return { items, spread, end: line };
}
