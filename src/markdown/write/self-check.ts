import type { Nodes, Root } from "mdast";
import { FileError } from "../../core/errors.js";
import { type Location, lastAtMost } from "../../core/location.js";
import { fromJuliaMarkdown } from "../read/read.js";
import { plainText } from "../text.js";
import type { WriterFinding } from "./fit/losses.js";

/** Reads `texts`, one for each block of the fitted tree, as one page, and names each block that Julia reads otherwise. */
export function findMismatches(meant: Root, texts: readonly string[], text = texts.join("")): WriterFinding[] {
  try {
    if (!difference(meant, fromJuliaMarkdown(text, { positions: false }), undefined)) return [];
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return [{ source: undefined, message: `the page cannot be read back: ${error.message}` }];
  }
  const read = blocksByText(fromJuliaMarkdown(text), texts);
  return meant.children.flatMap(
    (block, index) => firstDifference([block], read[index] ?? [], block.data?.source) ?? [],
  );
}

/** Groups blocks by the text that they start in, so that one misread block does not put all after it out of step. */
function blocksByText(tree: Root, texts: readonly string[]): Nodes[][] {
  const starts = [0];
  for (const text of texts.slice(0, -1)) starts.push((starts.at(-1) ?? 0) + text.length);
  const groups = texts.map((): Nodes[] => []);
  for (const block of tree.children) groups[lastAtMost(starts, block.position?.start.offset ?? 0)]?.push(block);
  return groups;
}

function firstDifference(
  meant: readonly Nodes[],
  read: readonly Nodes[],
  source: Location | undefined,
): WriterFinding | undefined {
  const length = Math.max(meant.length, read.length);
  for (let index = 0; index < length; index++) {
    const one = meant[index];
    const other = read[index];
    const found = one && other && isSameLiteral(one, other) ? undefined : difference(one, other, source);
    if (found) return found;
  }
  return undefined;
}

function difference(
  meant: Nodes | undefined,
  read: Nodes | undefined,
  outer: Location | undefined,
): WriterFinding | undefined {
  const source = meant?.data?.source ?? outer;
  if (!meant || !read || !isAlike(meant, read)) {
    return { source, message: `Julia would read ${describe(read)} where ${describe(meant)} was meant` };
  }
  return "children" in meant && "children" in read ? firstDifference(meant.children, read.children, source) : undefined;
}

/** Text and code are most of a page, and need no more than this. */
function isSameLiteral(meant: Nodes, read: Nodes): boolean {
  const { type } = meant;
  return (type === "text" || type === "inlineCode") && read.type === type && meant.value === read.value;
}

function isAlike(meant: Nodes, read: Nodes): boolean {
  return meant.type === read.type && meaning(meant) === meaning(read);
}

/** What a node says besides its children. Whether a list is loose follows from its layout, so that is left out. */
function meaning(node: Nodes): unknown {
  switch (node.type) {
    case "text":
      return node.value.replaceAll("\n", " ");
    case "link":
      return node.url;
    case "image":
      return `${node.url}\n${node.alt}`;
    case "heading":
      return node.depth;
    case "code":
      return `${node.lang}\n${node.meta}\n${node.value}`;
    case "list":
      return node.ordered && node.start;
    case "table":
      return node.align?.join();
    case "admonition":
      return `${node.category}\n${node.title}`;
    case "footnoteDefinition":
    case "footnoteReference":
      return node.identifier;
    default:
      return "value" in node ? node.value : undefined;
  }
}

function describe(node: Nodes | undefined): string {
  if (!node) return "nothing";
  const text = plainText(node).replaceAll("\n", " ");
  return `${node.type} "${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
