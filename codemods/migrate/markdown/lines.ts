import type { Heading, Paragraph, Parents, PhrasingContent, RootContent, Table } from "mdast";
import { htmlTokens } from "../../../src/commonmark/html.js";
import { replaceNodes } from "../../../src/commonmark/tree.js";
import { text } from "../../../src/convert/mdast.js";
import { excerpt } from "../../../src/core/excerpt.js";
import type { Location } from "../../../src/core/location.js";
import { anchorIds } from "./block-html.js";
import { withoutInlineHtml } from "./inline-html.js";
import type { PageReport } from "./page.js";

/** A paragraph, cut where it holds a displayed formula or HTML that cannot stand within a line. */
export function paragraphBlocks(node: Paragraph, at: Location, report: PageReport): RootContent[] {
  const anchors: RootContent[] = [];
  const blocks: RootContent[] = [];
  let open: Paragraph | undefined;
  for (const phrase of withoutInlineHtml(node.children, at, report)) {
    const data = { source: phrase.data?.source ?? at };
    if (phrase.type === "html" && anchorIds(phrase.value)) anchors.push({ ...phrase, data });
    else if (phrase.type === "html" || (phrase.type === "inlineMath" && phrase.data?.isDisplayed)) {
      blocks.push({ type: phrase.type === "html" ? "html" : "math", value: phrase.value, data });
      open = undefined;
    } else if (open) open.children.push(phrase);
    else if (phrase.type !== "text" || phrase.value.trim()) {
      open = { type: "paragraph", children: [phrase], data: { ...node.data, ...data } };
      blocks.push(open);
    }
  }
  for (const block of blocks)
    if (block.type === "paragraph") for (const id of takeHtml(block, at, report)) anchors.push(id);
  return [...anchors, ...blocks];
}

export function headingBlocks(node: Heading, at: Location, report: PageReport): RootContent[] {
  node.children = withoutInlineHtml(node.children, at, report);
  return [...takeHtml(node, at, report), node];
}

export function tableBlocks(node: Table, at: Location, report: PageReport): RootContent[] {
  const anchors = node.children.flatMap((row) =>
    row.children.flatMap((cell) => {
      cell.children = withoutInlineHtml(cell.children, row.data?.source ?? at, report);
      return takeHtml(cell, row.data?.source ?? at, report);
    }),
  );
  const columns = node.children[0]?.children.length ?? 0;
  for (const row of node.children) {
    while (row.children.length > columns && row.children.at(-1)?.children.length === 0) row.children.pop();
    if (row.children.length <= columns) continue;
    const message = "this row has more cells than the header, which the old site cut off; is a | meant as text?";
    report("table-reshaped", row.data?.source ?? at, message);
  }
  let hasBreak = false;
  replaceNodes(node, ({ type }) => {
    hasBreak ||= type === "break";
    return type === "break" ? text(" ") : undefined;
  });
  if (hasBreak) report("nearest-form", at, "a cell cannot hold a line break, so those of this table became spaces");
  return [...anchors, node];
}

/** Clears a line of the HTML that is left in it, and gives the anchors, which can stand above its block. */
function takeHtml(line: Parents, around: Location, report: PageReport): RootContent[] {
  const anchors: RootContent[] = [];
  let isReported = false;
  replaceNodes(line, (node): PhrasingContent[] | undefined => {
    if (node.type !== "html") return undefined;
    if (anchorIds(node.value)) {
      anchors.push({ ...node, data: { source: around } });
      return [];
    }
    if (!isReported) {
      const message = `${excerpt(node.value)} cannot stand within a line, so only its text is kept`;
      report("nearest-form", node.data?.source ?? around, message);
    }
    isReported = true;
    if (/^<(?:script|style)\b/i.test(node.value)) return [];
    const words = htmlTokens(node.value).map((token) =>
      token.kind === "text" ? token.text : token.kind === "open" && token.name === "li" ? " • " : " ",
    );
    return [text(words.join(""))];
  });
  return anchors;
}
