import type { BlockContentMap, Code, DefinitionContentMap, Heading, List, Root, Table, TableRow } from "mdast";
import { excerpt } from "../../../core/excerpt.js";
import type { Admonition, DisplayMath, MdBlock } from "../../nodes.js";
import { readInfo } from "../../syntax.js";
import { fitLine, fitParagraph } from "./inline.js";
import type { Losses } from "./losses.js";
import { fitFootnoteLabel, onOneLine } from "./strings.js";

type BlockMap = BlockContentMap & DefinitionContentMap;

/** Each gives a new node, or nothing for one that shows nothing. */
type Fitters = { [Type in keyof BlockMap]: (node: BlockMap[Type], losses: Losses) => MdBlock | undefined };

const FITTERS: Fitters = {
  paragraph(node, losses) {
    const children = fitParagraph(node.children, losses);
    return children.length > 0 ? { type: "paragraph", children } : undefined;
  },
  heading(node, losses) {
    if (node.depth > 6) losses.add(`a heading of level ${node.depth} became one of level 6, the deepest`);
    const depth = Math.min(node.depth, 6) as Heading["depth"];
    return { type: "heading", depth, children: fitLine("heading", node.children, losses) };
  },
  code: fitCode,
  math: ({ value }) => ({ type: "math", value: withLf(value) }),
  html: ({ value }) => ({ type: "code", lang: "@raw", meta: "html", value: withLf(value) }),
  thematicBreak: () => ({ type: "thematicBreak" }),
  interpolation: ({ value }) => ({ type: "interpolation", value }),
  blockquote(node, losses) {
    const children = fitBlocks(node.children, losses);
    return children.length > 0 ? { type: "blockquote", children } : undefined;
  },
  admonition: fitAdmonition,
  footnoteDefinition: (node, losses) => ({
    type: "footnoteDefinition",
    identifier: fitFootnoteLabel(node.identifier, losses),
    children: fitBlocks(node.children, losses),
  }),
  list: fitList,
  table: fitTable,
  definition({ identifier, label, url }, losses) {
    losses.add(`Julia Markdown has no link definitions, so "${identifier}" became a link`);
    const link = { type: "link" as const, url, children: [{ type: "text" as const, value: label ?? identifier }] };
    return { type: "paragraph", children: fitParagraph([link], losses) };
  },
};

/** A copy of the tree that Julia Markdown can say exactly. Every visible character stays, in the nearest form. */
export function fitTree(tree: Root, losses: Losses): Root {
  const blocks = tree.children.map((node): MdBlock => {
    if (isBlock(node)) return node;
    throw new TypeError(`Julia Markdown has no "${node.type}" among the blocks of a page`);
  });
  return { type: "root", children: fitBlocks(blocks, losses.within(tree)) };
}

function isBlock(node: Root["children"][number]): node is MdBlock {
  return Object.hasOwn(FITTERS, node.type);
}

function fitBlocks(nodes: readonly MdBlock[], losses: Losses): MdBlock[] {
  const blocks: MdBlock[] = [];
  for (const node of nodes) {
    const block = fitBlock(node.type, node, losses.within(node));
    if (!block) continue;
    block.data = node.data;
    const above = blocks.at(-1);
    if (block.type === "list" && above?.type === "list" && above.ordered === block.ordered) {
      block.data = { ...node.data, hasOtherMarker: !above.data?.hasOtherMarker };
    }
    blocks.push(block);
  }
  return blocks;
}

function fitBlock<Type extends keyof BlockMap>(type: Type, node: BlockMap[Type], losses: Losses): MdBlock | undefined {
  return FITTERS[type](node, losses);
}

const withLf = (text: string) => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

function fitCode(node: Code, losses: Losses): Code | DisplayMath {
  let info = onOneLine(`${node.lang ?? ""} ${node.meta ?? ""}`);
  if (info.includes("`") && info.includes("~")) {
    losses.add(`no fence can have both \` and ~ in "${excerpt(info)}", so each \` became '`);
    info = info.replaceAll("`", "'");
  }
  const { lang, meta } = readInfo(info);
  const value = withLf(node.value);
  return lang === "math" && meta === null ? { type: "math", value } : { type: "code", lang, meta, value };
}

function fitAdmonition(node: Admonition, losses: Losses): Admonition {
  const category = node.category.toLowerCase().replace(/[^a-z]/g, "") || "note";
  const title = onOneLine(node.title);
  return { type: "admonition", category, title, children: fitBlocks(node.children, losses) };
}

function fitList(node: List, losses: Losses): List | undefined {
  if (node.children.length === 0) return undefined;
  const ordered = node.ordered === true;
  const start = ordered ? Math.max(node.start ?? 1, 0) : null;
  if (ordered && (node.start ?? 0) < 0) losses.add(`a list cannot start at ${node.start}, so it starts at 0`);
  const children = node.children.map((item) => {
    if (typeof item.checked === "boolean") losses.within(item).add("a list item cannot have a check box");
    return { type: "listItem" as const, children: fitBlocks(item.children, losses.within(item)), data: item.data };
  });
  return { type: "list", ordered, start, spread: node.spread === true, children };
}

function fitTable(node: Table, losses: Losses): Table | undefined {
  const columns = node.children.reduce((most, row) => Math.max(most, row.children.length), 0);
  if (columns === 0) return undefined;
  const align = Array.from({ length: columns }, (_, column) => node.align?.[column] ?? "left");
  const rows = [...node.children];
  if (rows.length === 1) {
    losses.add("a table needs a row below its header, so it got an empty one");
    rows.push({ type: "tableRow", children: [] });
  }
  return { type: "table", align, children: rows.map((row) => fitRow(row, columns, losses.within(row))) };
}

function fitRow(row: TableRow, columns: number, losses: Losses): TableRow {
  const children: TableRow["children"] = [];
  for (let column = 0; column < columns; column++) {
    const cell = row.children[column];
    const content = cell ? fitLine("tableCell", cell.children, losses.within(cell)) : [];
    children.push({ type: "tableCell", children: content, data: cell?.data });
  }
  return { type: "tableRow", children, data: row.data };
}
