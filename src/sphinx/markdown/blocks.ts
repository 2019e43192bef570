import type { Code, Heading, List, RootContent, Table } from "mdast";
import type { Body } from "../../rst/block/body.js";
import { linesText, sliceLine } from "../../rst/lines.js";
import type { Block, ListItem, Row } from "../../rst/nodes.js";
import { normalizeName, textOf } from "../../rst/tree.js";
import { autoToctree } from "./auto-toctree.js";
import { readFence } from "./fences.js";
import { footnoteName, readInlines } from "./inlines.js";
import { readMystBlock } from "./myst-blocks.js";
import type { MystPassage } from "./passage.js";
import { isSubstitution, substituteBlock } from "./substitutions.js";
import { readTermList } from "./term-lists.js";

/** The depths of the headings whose sections are open. */
const openDepths = new WeakMap<Body, number[]>();

/** Adds a passage's blocks to `body`, where its headings open sections if any can start there. */
export function addBlocks(nodes: readonly RootContent[], passage: MystPassage, body: Body): void {
  let last: Block | undefined;
  for (let index = 0; index < nodes.length; ) {
    const node = nodes[index];
    const list = readTermList(nodes, index, passage);
    index += list?.length ?? 1;
    const previous = last;
    last = undefined;
    if (list) body.add(list.block);
    else if (node?.type === "heading" && body.allowsSections) openSection(node, passage, body);
    else if (node) {
      const blocks = readBlock(node, passage);
      const isJoined = blocks.length === 1 && previous && blocks[0] && append(blocks[0], previous);
      if (!isJoined) for (const block of blocks) body.add(block);
      last = isJoined ? previous : blocks.at(-1);
    }
  }
}

/** Comments in a row become one block, and so does HTML. False if `block` does not belong to `previous`. */
function append(block: Block, previous: Block): boolean {
  const isComment = block.type === "comment" && previous.type === "comment";
  const isHtml = block.type === "raw" && previous.type === "raw" && block.format === previous.format;
  if (isComment || isHtml) previous.value += `\n${block.value}`;
  return isComment || isHtml;
}

function openSection(heading: Heading, passage: MystPassage, body: Body): void {
  const at = passage.at(heading);
  const children = readInlines(heading.children, passage);
  const depth = heading.depth + passage.page.inclusion.headingOffset;
  const depths = [...(openDepths.get(body) ?? []).filter((open) => open < depth), depth];
  openDepths.set(body, depths);
  const names = [normalizeName(textOf(children))];
  passage.page.section = { type: "section", at, names, title: { type: "title", at, children }, children: [] };
  // Markdown may skip a depth, so a section's style is its true level.
  body.openSection(passage.page.section, `#${depths.length}`);
}

function nested(parent: RootContent & { children: RootContent[] }, passage: MystPassage): Block[] {
  const { parser } = passage;
  return parser.nested(passage.at(parent), () =>
    parser.collect("block", (body) => addBlocks(parent.children, passage, body)),
  );
}

const ONLY_COMMENT = /^\s*<!--((?:(?!-->)[\s\S])*)-->\s*$/;

function readBlock(node: RootContent, passage: MystPassage): Block[] {
  const at = passage.at(node);
  switch (node.type) {
    case "paragraph": {
      const parts = node.children.filter((child) => child.type !== "text" || child.value.trim() !== "");
      if (parts.length === 1 && parts[0] && isSubstitution(parts[0])) return substituteBlock(parts[0], at, passage);
      const isOnlyTags = parts.every((child) => child.type === "html" && child.value.startsWith("<"));
      if (isOnlyTags) return [{ type: "raw", at, format: "html", value: linesText(passage.linesOf(node)) }];
      return [{ type: "paragraph", at, children: readInlines(node.children, passage) }];
    }
    case "heading":
      return [{ type: "rubric", at, children: readInlines(node.children, passage) }];
    case "code":
      return code(node, passage);
    case "html": {
      if (!/^\s*</.test(node.value)) return readMystBlock(passage.linesOf(node), passage);
      const remark = ONLY_COMMENT.exec(node.value)?.[1];
      if (remark !== undefined) return [{ type: "comment", at, value: remark.trim() }];
      return [{ type: "raw", at, format: "html", value: node.value }];
    }
    case "blockquote":
      return [{ type: "block_quote", at, children: nested(node, passage) }];
    case "list":
      return [list(node, passage), ...autoToctree(node, passage)];
    case "table":
      return [table(node, passage)];
    case "thematicBreak":
      return [{ type: "transition", at }];
    case "footnoteDefinition":
      return [
        { type: "footnote", at, names: [footnoteName(node)], label: node.identifier, children: nested(node, passage) },
      ];
    default:
      // Only definitions are left, which show nothing.
      return [];
  }
}

function code(node: Code, passage: MystPassage): Block[] {
  const at = passage.at(node);
  const [first, ...rest] = passage.linesOf(node);
  if (first && node.lang) {
    // remark knows best where the containers' indent ends, so the text is its own.
    const texts = node.value === "" ? [] : node.value.split("\n");
    const content = texts.map((text, index) => ({ ...(rest[index] ?? first), text: text.trim() === "" ? "" : text }));
    const info = sliceLine(first, first.text.search(/[^\s`~]/));
    const blocks = readFence({ at, info, content }, passage, () => linesText([first, ...rest]));
    if (blocks) return blocks;
  }
  return [{ type: "literal_block", at, value: node.value, ...(node.lang && { language: node.lang }) }];
}

function list(node: List, passage: MystPassage): Block {
  const children = node.children.map((item): ListItem => {
    const [at, blocks] = [passage.at(item), nested(item, passage)];
    if (typeof item.checked === "boolean" && blocks[0]?.type === "paragraph")
      blocks[0].children.unshift({ type: "text", at, value: item.checked ? "☑ " : "☐ " });
    return { type: "list_item", at, children: blocks };
  });
  const at = passage.at(node);
  if (!node.ordered) return { type: "bullet_list", at, bullet: "*", children };
  return { type: "enumerated_list", at, enumtype: "arabic", prefix: "", suffix: ".", start: node.start ?? 1, children };
}

function table(node: Table, passage: MystPassage): Block {
  const width = Math.max(...node.children.map((row) => row.children.length));
  const [head, ...body] = node.children.map((row): Row => {
    const entries = Array.from({ length: width }, (_, column): Row["children"][number] => {
      const cell = row.children[column];
      const at = passage.at(cell ?? row);
      const children = readInlines(cell?.children ?? [], passage);
      return { type: "entry", at, children: children.length > 0 ? [{ type: "paragraph", at, children }] : [] };
    });
    return { type: "row", at: passage.at(row), children: entries };
  });
  const columns = Array.from({ length: width }, (_, column) => ({ align: node.align?.[column] ?? undefined }));
  return { type: "table", at: passage.at(node), columns, head: head ? [head] : [], body };
}
