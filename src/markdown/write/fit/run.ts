import type { PhrasingContent, Text } from "mdast";
import { GUARD } from "./strings.js";

/** Fitted inline nodes that stand side by side. They are the fit's own copies, so it may change them. */
export type InlineRun = PhrasingContent[];

const ODD_BLANK = /[\t\v\f\r\x85]/g;
const UNSETTLED = /[\t\v\f\r\x85<]|[ \n\\]\n|\n /;
/** `<http://e.org>`, and for Julia 1.14 also `<me@e.org>`. */
const WOULD_AUTOLINK = /<(?=(?:[a-z][a-z\d.+-]*:\/\/|mailto:|[\w.+-]+@)[^ \n<>]*(?:>|$))/gi;
const WOULD_UNDERLINE = /^[\s|]*(?:===|(?!--)[-:]{3})/;

/** Adds a node, and joins text to the text before it. */
export function push(run: InlineRun, node: PhrasingContent): void {
  if (node.type !== "text") run.push(node);
  else pushText(run, node.value);
}

export function pushText(run: InlineRun, value: string): void {
  if (value === "") return;
  const last = run.at(-1);
  if (last?.type === "text") last.value += value;
  else run.push({ type: "text", value });
}

const isUnsettled = (node: PhrasingContent) =>
  node.type === "text" ? node.value === "" || UNSETTLED.test(node.value) : node.type === "break";

/** Brings each text of a complete run to the form that is written. Doing so again changes nothing. */
export function settle(run: InlineRun): InlineRun {
  if (!run.some(isUnsettled)) return run;
  return run.filter((node, index) => {
    if (node.type !== "text") return true;
    node.value = settledText(node.value);
    if (run[index + 1]?.type === "break") node.value = node.value.slice(0, edges(node, isBlank).end);
    if (index > 0 && run[index - 1]?.type === "break") {
      node.value = node.value.slice(edges(node, isBlank).start);
      if (WOULD_UNDERLINE.test(node.value)) node.value = GUARD + node.value;
    }
    return node.value !== "";
  });
}

function settledText(value: string): string {
  if (!UNSETTLED.test(value)) return value;
  const spaced = value
    .replace(ODD_BLANK, " ")
    .replace(/[ \n]{2,}/g, (blanks) => (blanks.includes("\n") ? "\n" : blanks));
  // At the end of a line a backslash is a hard break, even an escaped one.
  return spaced.replaceAll("\\\n", "\\ ").replace(WOULD_AUTOLINK, `<${GUARD}`);
}

export const isBlank = (char: string) => char === " " || char === "\n";

function edges({ value }: Text, isEdge: (char: string) => boolean) {
  let start = 0;
  let end = value.length;
  while (start < value.length && isEdge(value.charAt(start))) start++;
  while (end > 0 && isEdge(value.charAt(end - 1))) end--;
  return { start, end };
}

/** Takes the blanks and hard breaks off both ends of a run. */
export function peel(
  run: InlineRun,
  isEdge: (char: string) => boolean,
): { before: InlineRun; inside: InlineRun; after: InlineRun } {
  if (isSolid(run[0], 0, isEdge) && isSolid(run.at(-1), -1, isEdge)) return { before: [], inside: run, after: [] };
  const isVisible = (node: PhrasingContent) =>
    node.type === "text" ? edges(node, isEdge).end > 0 : node.type !== "break";
  const from = run.findIndex(isVisible);
  if (from < 0) return { before: run, inside: [], after: [] };
  const to = run.findLastIndex(isVisible) + 1;
  const [before, inside, after] = [run.slice(0, from), run.slice(from, to), run.slice(to)];
  const [first, last] = [inside[0], inside.at(-1)];
  if (first?.type === "text") {
    const { start } = edges(first, isEdge);
    pushText(before, first.value.slice(0, start));
    first.value = first.value.slice(start);
  }
  if (last?.type === "text") {
    const { end } = edges(last, isEdge);
    if (end < last.value.length) after.unshift({ type: "text", value: last.value.slice(end) });
    last.value = last.value.slice(0, end);
  }
  return { before, inside, after };
}

function isSolid(node: PhrasingContent | undefined, side: 0 | -1, isEdge: (char: string) => boolean): boolean {
  return node?.type === "text" ? !isEdge(node.value.at(side) ?? " ") : node?.type !== "break";
}
