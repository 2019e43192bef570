import { plainText } from "../../markdown/text.js";
import type {
  Block,
  BlockNodes,
  DefinitionListItem,
  EnumeratedList,
  Line,
  LineBlock,
  RstNode,
} from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { Glossary, GlossaryEntry } from "../../sphinx/nodes.js";
import type { Context } from "../context.js";
import {
  emphasis,
  highlighted,
  inlineCode,
  joined,
  leadInto,
  list,
  type MdBlock,
  type Phrase,
  paragraph,
  text,
} from "../mdast.js";
import { counter } from "./counters.js";
import { numberedItems, straightened } from "./drift.js";
import { anchor } from "./unseen.js";

export function bulletList(node: BlockNodes["bullet_list"], context: Context): MdBlock[] {
  // A lone sign, as in a table's cell, is an empty list to docutils.
  const isSign = /[-+]/.test(node.bullet) && node.children.length === 1 && node.children[0]?.children.length === 0;
  if (isSign) return [paragraph([text(node.bullet)])];
  return [list(node.children.map((item) => context.nested(straightened(item, context))))];
}

/** Julia counts in numbers only. Other marks stay as text, since prose refers to them. */
export function enumeratedList(node: EnumeratedList, context: Context): MdBlock[] {
  const { enumtype, prefix, suffix, start = 1 } = node;
  const items = numberedItems(node, context).map((blocks) => context.nested(blocks));
  if (enumtype === "arabic") return [list(items, start)];
  const marked = items.map((blocks, index) =>
    leadInto([text(prefix + counter(start + index, enumtype) + suffix)], " ", blocks),
  );
  // A list of one is nearly always a name's initial, as in "A. Turing".
  if (marked.length === 1) return marked.flat();
  context.report(
    "nearest-form",
    node.at,
    "a list that counts in letters becomes a bullet list with the letters as text",
  );
  return [list(marked)];
}

/** An item that opens with its term. */
export function termItem(term: Phrase[], definition: readonly Block[], context: Context): MdBlock[] {
  const last = term.at(-1);
  // A sign at the end of code is a part of the name.
  const isPunctuated = (last?.type === "strong" || last?.type === "text") && /[:：.?!]$/.test(plainText(last));
  return leadInto(term, isPunctuated ? " " : ": ", context.nested(definition));
}

/** An anchor cannot open an item, so the list is parted before each item that has one. */
function anchoredList<Node extends RstNode>(
  nodes: readonly Node[],
  context: Context,
  item: (node: Node) => MdBlock[],
): MdBlock[] {
  const runs: { id?: string; items: MdBlock[][] }[] = [];
  for (const node of nodes) {
    const id = context.options.docstring ? undefined : context.site.anchors.get(node);
    if (id || runs.length === 0) runs.push({ id, items: [] });
    runs.at(-1)?.items.push(item(node));
  }
  return runs.flatMap(({ id, items }) => (id ? [anchor(id), list(items)] : [list(items)]));
}

/** "You need:" with an indented list or session directly below it is a term to docutils, but a sentence to its author. */
function introducesBlock({ term, classifiers, children: [first] }: DefinitionListItem): boolean {
  const isBlock = first?.type === "bullet_list" || first?.type === "enumerated_list" || first?.type === "literal_block";
  return isBlock && classifiers.length === 0 && /[:：]$/.test(textOf(term));
}

export function definitionList(node: BlockNodes["definition_list"], context: Context): MdBlock[] {
  if (node.children.every(introducesBlock)) {
    context.report(
      "slip-mended",
      node.at,
      "a line with a list or code directly below it is read as prose, and not as a term",
    );
    return node.children.flatMap(({ term, children }) => [
      paragraph(context.inlines(term)),
      ...context.nested(children),
    ]);
  }
  return anchoredList(node.children, context, ({ term, classifiers, children }) => {
    const kinds = classifiers.flatMap((classifier) => [text(" : "), emphasis(context.inlines(classifier))]);
    return termItem([...highlighted(context.inlines(term)), ...kinds], children, context);
  });
}

export function optionList(node: BlockNodes["option_list"], context: Context): MdBlock[] {
  return anchoredList(node.children, context, ({ options, children }) => {
    const forms = options.map(({ name, delimiter = " ", argument }) => [
      inlineCode(argument ? name + delimiter + argument : name),
    ]);
    return termItem(joined(forms, ", "), children, context);
  });
}

export function glossaryItem({ terms, children }: GlossaryEntry, context: Context): MdBlock[] {
  return termItem(
    joined(
      terms.map((term) => highlighted(context.inlines(term))),
      ", ",
    ),
    children,
    context,
  );
}

export function glossary(node: Glossary, context: Context): MdBlock[] {
  return anchoredList(node.children, context, (entry) => glossaryItem(entry, context));
}

/** Lines end in hard breaks, an empty one starts a paragraph, and indents are em spaces. */
export function lineBlock(node: LineBlock, context: Context): MdBlock[] {
  const stanzas: Phrase[][] = [[]];
  const add = (line: Line | LineBlock, depth: number) => {
    if (line.type === "line_block") for (const inner of line.children) add(inner, depth + 1);
    else if (line.children.length === 0) stanzas.push([]);
    else {
      const stanza = stanzas.at(-1) ?? [];
      if (stanza.length > 0) stanza.push({ type: "break" });
      stanza.push(text("\u2003".repeat(depth)), ...context.inlines(line.children));
    }
  };
  add(node, -1);
  return stanzas.filter((stanza) => stanza.length > 0).map(paragraph);
}
