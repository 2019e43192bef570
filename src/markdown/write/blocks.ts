import type { Code, FootnoteDefinition, Heading, List, ListItem, Parents, Root } from "mdast";
import remarkStringify, { type Options } from "remark-stringify";
import { unified } from "unified";
import { type Admonition, type DisplayMath, defaultTitle, type Interpolation, type MdBlock } from "../nodes.js";
import { longestMatch } from "../syntax.js";
import { spellInline } from "./inline.js";
import { writeParagraph } from "./paragraph.js";
import { writeTable } from "./table.js";

declare module "mdast" {
  interface ListData {
    /** `+` or `1)`, to part a list from the one above it: for Julia 1.14, no number of empty lines does. */
    hasOtherMarker?: boolean;
  }
}

type Handlers = NonNullable<Options["handlers"]>;
type Handler = NonNullable<Handlers["root"]>;
type State = Parameters<Handler>[2];

const INDENT = "    ";
const NO_CONTEXT = { before: "\n", after: "\n", now: { line: 1, column: 1 }, lineShift: 0 };

/** remark's own handlers escape for CommonMark, which Julia would show, so none of them is used. */
const HANDLERS: Handlers = {
  paragraph: writeParagraph,
  heading: writeHeading,
  table: writeTable,
  code: ({ lang, meta, value }: Code) => fenced(meta ? `${lang} ${meta}` : (lang ?? ""), value),
  math: ({ value }: DisplayMath) => fenced("math", value),
  thematicBreak: () => "---",
  interpolation: (node: Interpolation) => spellInline([node]),
  blockquote: (node, _, state) => state.indentLines(flow(node, state), (line) => (line ? `> ${line}` : ">")),
  admonition: writeAdmonition,
  footnoteDefinition: writeFootnote,
  list: writeList,
};

/** The text of each block of a fitted tree, with the line breaks that end it. */
export function writeBlocks(tree: Root): string[] {
  let texts: string[] = [];
  const root: Handler = (node, _, state) => {
    texts = separated(node, state, false);
    return "";
  };
  unified()
    .use(remarkStringify, { handlers: { ...HANDLERS, root } })
    .stringify(tree);
  return texts.map((text, index) => (index === texts.length - 1 ? `${text}\n` : text));
}

type Container = Parents & { children: MdBlock[] };

function separated(parent: Container, state: State, isTight: boolean): string[] {
  return parent.children.map((node: MdBlock, index) => {
    const next = parent.children[index + 1];
    return state.handle(node, parent, state, NO_CONTEXT) + (next ? separator(node, next.type, isTight) : "");
  });
}

function flow(parent: Container, state: State, isTight = false): string {
  return separated(parent, state, isTight).join("");
}

function separator(block: MdBlock, next: string, isTight: boolean): string {
  if (next !== "list") return "\n\n";
  // It takes two empty lines to end a list.
  if (block.type === "list") return "\n\n\n";
  return isTight && block.type === "paragraph" ? "\n" : "\n\n";
}

/** Indents each line but the first, and leaves empty lines empty. */
function hanging(text: string, indent: string): string {
  return text.replace(/\n(?=[^\n])/g, `\n${indent}`);
}

function writeHeading({ depth, children }: Heading): string {
  const title = spellInline(children).replace(/(?<= )#+$/, "\\$&");
  return "#".repeat(depth) + (title && ` ${title}`);
}

function fenced(info: string, value: string): string {
  const mark = info.includes("`") ? "~" : "`";
  const longest = value.includes(mark.repeat(3)) ? longestMatch(value, mark === "`" ? /`+/g : /~+/g) : 0;
  const fence = mark.repeat(Math.max(3, longest + 1));
  return `${fence}${info}\n${value && `${value}\n`}${fence}`;
}

function writeAdmonition(node: Admonition, _: unknown, state: State): string {
  const title = node.title === defaultTitle(node.category) ? "" : ` "${node.title}"`;
  const body = flow(node, state);
  return hanging(`!!! ${node.category}${title}${body && `\n${body}`}`, INDENT);
}

function writeFootnote(node: FootnoteDefinition, _: unknown, state: State): string {
  const body = flow(node, state);
  const gap = node.children[0]?.type === "paragraph" ? " " : "\n";
  return hanging(`[^${node.identifier}]:${body && gap + body}`, INDENT);
}

/** Julia makes a list loose if it has an empty line anywhere, so `spread: false` is only a wish. */
function writeList(list: List, _: unknown, state: State): string {
  const bodies = list.children.map((item: ListItem) => flow(item, state, !list.spread));
  const markers = bodies.map((body, index) => marker(list, index) + (body && " "));
  // Julia takes the indent of every item from the first marker.
  const indent = " ".repeat(markers[0]?.length ?? 0);
  // A second empty line ends the list, even within a fence, unless it carries the indent.
  const items = bodies.map(
    (body, index) => markers[index] + hanging(body, indent).replace(/(?<=\n)\n(?=\n)/g, `\n${indent}`),
  );
  return items.join(list.spread || bodies.some((body) => body.includes("\n\n")) ? "\n\n" : "\n");
}

/** Numbers are aligned at their dots, as far as the three spaces that a marker may have before it allow. */
function marker({ ordered, start, children, data }: List, index: number): string {
  if (!ordered) return data?.hasOtherMarker ? "  +" : "  *";
  const first = start ?? 1;
  const width = Math.min(String(first + children.length - 1).length, String(first).length + 3);
  return `${String(first + index).padStart(width)}${data?.hasOtherMarker ? ")" : "."}`;
}
