import type { List, Nodes, Parents, Text } from "mdast";
import { excerpt } from "../core/excerpt.js";
import { ENTITY, FUTURE_MARKUP, struckOut } from "./future-markup.js";
import { Delimiters } from "./read/delimiters.js";
import { matchAt } from "./syntax.js";

/** A place where Julia 1.14 reads a text otherwise than today's releases do. */
export interface FutureDifference {
  offset: number;
  message: string;
}

interface Search {
  text: string;
  delimiters: Delimiters;
  isInTable: boolean;
  /** Reports the first difference of each `kind` in a block, since tags come in pairs and in flocks. */
  add(kind: string, offset: number, message: string): void;
}

const HINT = /[<&~\\]|---|___|\*\*\*/;
/** `\<` or any other escape, a tilde, `---`, or a line of `***` or `___`. */
const MARK = /\\.|~|-{3,}|(?<=^|\n[ \t>]*)(?:\*{3,}|_{3,})(?=[ \t]*(?:\n|$))/g;
const NEW_ESCAPE = /^\\["%&',/:;<=>?@^|~]/;
const ESCAPE_IN_ADDRESS = new RegExp(String.raw`\\[!-/:-@[-\x60{-~]|${ENTITY.source}`);
/** `* * *`, which is three nested lists today. */
const SPACED_RULE = /([*-])(?: +\1){2,} *(?=\n|$)/y;
const MARKER = /\d*([-*+.)])/y;
const TWO_EMPTY_LINES = /\n[ \t>]*\n[ \t>]*\n/;

const startOf = (node: Nodes) => node.position?.start.offset ?? 0;
const endOf = (node: Nodes) => node.position?.end.offset ?? 0;

/** `tree` is today's reading of `text`, with positions. */
export function futureDifferences(tree: Parents, text: string): FutureDifference[] {
  const differences: FutureDifference[] = [];
  const reported = new Set<string>();
  const add: Search["add"] = (kind, offset, message) => {
    if (!reported.has(kind)) differences.push({ offset, message });
    reported.add(kind);
  };
  const search: Search = { text, delimiters: new Delimiters(text), add, isInTable: false };
  const visit = (parent: Parents) => {
    for (const [index, node] of parent.children.entries()) {
      const isBlock = ["paragraph", "heading", "table", "list"].includes(node.type);
      if (isBlock && reported.size > 0) reported.clear();
      if (isBlock) search.isInTable = node.type === "table";
      if (node.type === "text") inText(node, parent, search);
      else if (node.type === "list") inList(node, parent.children[index + 1], search);
      else if (node.type === "link" || node.type === "image") inLink(node, search);
      if ("children" in node && !(node.type === "link" && text[startOf(node)] === "<")) visit(node);
    }
  };
  visit(tree);
  return differences;
}

function inText(node: Text, parent: Parents, { text, delimiters, add, isInTable }: Search): void {
  const source = text.slice(startOf(node), endOf(node));
  if (!HINT.test(source)) return;
  const asMarkup = (found: string, offset: number, meaning: string) =>
    add(
      meaning,
      offset,
      `${excerpt(found.replace(/\s+/g, " "))} is shown as it is, but Julia 1.14 reads it as ${meaning}`,
    );
  for (const [pattern, meaning] of FUTURE_MARKUP) {
    const match = pattern.exec(source);
    if (match) asMarkup(match[0], startOf(node) + match.index, meaning);
  }
  for (const { 0: mark, index } of source.matchAll(MARK)) {
    const offset = startOf(node) + index;
    if (mark === "~") {
      const span = struckOut(delimiters, offset, endOf(parent.children.at(-1) ?? node));
      if (span) asMarkup(text.slice(span.start, span.end), offset, "struck-out text");
    } else if (mark.startsWith("\\")) {
      const isShown = NEW_ESCAPE.test(mark) && !(mark === "\\|" && isInTable);
      if (isShown) add("escape", offset, `the backslash of ${mark} is shown, but Julia 1.14 drops it`);
    } else if (isOnItsOwnLine(text, offset, mark)) {
      add("rule", offset, `${excerpt(mark)} is shown as text, but Julia 1.14 reads it as a horizontal rule`);
    } else if (mark === "---") {
      add("dash", offset, '--- is shown as "–-", but as an em dash by Julia 1.14; write — for all releases');
    }
  }
}

function isOnItsOwnLine(text: string, offset: number, mark: string): boolean {
  return (
    matchAt(/(?<=(?:^|\n)[ \t>]*)/y, text, offset) !== null &&
    matchAt(/[ \t]*(?:\n|$)/y, text, offset + mark.length) !== null
  );
}

function inLink(node: Extract<Nodes, { type: "link" | "image" }>, { text, add }: Search): void {
  const offset = startOf(node);
  const source = text.slice(offset, endOf(node));
  // Before the address of an image, every release allows a line break.
  if (source.replace(/\]\s+\(/, "").includes("\n")) {
    add(
      `break ${offset}`,
      offset,
      `this ${node.type} runs over two lines, so Julia 1.14 shows it as text; put it on one line`,
    );
  }
  const found = node.type === "link" && source.startsWith("[") ? ESCAPE_IN_ADDRESS.exec(node.url)?.[0] : undefined;
  if (found) add("address", offset, `${found} stays in the address of this link, but Julia 1.14 decodes it`);
}

function inList(list: List, next: Nodes | undefined, { text, add }: Search): void {
  const markerOf = (node: Nodes) => matchAt(MARKER, text, startOf(node));
  const [marker = "", kind] = markerOf(list) ?? [];
  const rule = matchAt(SPACED_RULE, text, startOf(list))?.[0];
  // Its inner lists are too short to be a rule of their own, unless it has more than three marks.
  if (rule && matchAt(/(?<![*-] +)/y, text, startOf(list))) {
    add(
      "rule",
      startOf(list),
      `${excerpt(rule)} is shown as empty lists, but Julia 1.14 reads it as a horizontal rule`,
    );
  }
  const other = list.children.find((item) => markerOf(item)?.[1] !== kind);
  if (other)
    add("bullet", startOf(other), "Julia 1.14 starts a new list at this item, because its bullet is another one");
  if (!next || !TWO_EMPTY_LINES.test(text.slice(endOf(list), startOf(next)))) return;
  const indent = matchAt(/ */y, text, startOf(next))?.[0].length ?? 0;
  const isIndented = (next.position?.start.column ?? 1) + indent > (list.position?.start.column ?? 1) + marker.length;
  if (isIndented || (next.type === "list" && markerOf(next)?.[1] === kind)) {
    add("gap", startOf(next), "two empty lines end the list above, but for Julia 1.14 this is still part of it");
  }
}
