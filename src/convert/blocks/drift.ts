import type { Block, DefinitionListItem, EnumeratedList, Inline, ListItem } from "../../rst/nodes.js";
import type { Context } from "../context.js";

// List items whose lines are indented too far. To docutils each such line is a term, but not to its author.

/** Fewer terms within each other may be meant. */
const LEAST_STEPS = 3;

function onlyEntry(block: Block | undefined): DefinitionListItem | undefined {
  return block?.type === "definition_list" && block.children.length === 1 ? block.children[0] : undefined;
}

/** The terms that open `blocks`, each within the one before. */
function steps(blocks: readonly Block[]): DefinitionListItem[] {
  const found: DefinitionListItem[] = [];
  for (let entry = onlyEntry(blocks[0]); entry; entry = onlyEntry(found.at(-1)?.children[0])) {
    // Where a later item has drifted less far, the lines above it are a quote.
    const [first, ...rest] = entry.children;
    const isQuote = first?.type === "block_quote" && !first.attribution;
    found.push(isQuote ? { ...entry, children: [...first.children, ...rest] } : entry);
  }
  return found;
}

/** An item's blocks, with the lines of its first paragraph joined again. */
export function straightened({ children }: ListItem, { report }: Context): Block[] {
  const all = steps(children);
  const first = onlyEntry(children[0]);
  if (!first) return children;
  const entries = all.length >= LEAST_STEPS ? all : [first];
  const { at } = first;
  if (entries.length > 1) report("staircase", at, "the lines of this item step ever further right, and are joined");
  const after = (value: string, words: Inline[]): Inline[] => [{ type: "text", at, value }, ...words];
  const words = entries.flatMap(({ term, classifiers }, index) => [
    ...(index > 0 ? after("\n", term) : term),
    ...classifiers.flatMap((part) => after(" : ", part)),
  ]);
  const [next, ...more] = entries.at(-1)?.children ?? [];
  const goesOn = next?.type === "paragraph";
  const outer = [children, ...entries.slice(0, -1).map((entry) => entry.children)].reverse();
  return [
    { type: "paragraph", at, children: goesOn ? [...words, ...after("\n", next.children)] : words },
    ...(goesOn || !next ? [] : [next]),
    ...more,
    ...outer.flatMap((blocks) => blocks.slice(1)),
  ];
}

/** The blocks of each item. Item 2 that a staircase has carried into item 1 comes back out. */
export function numberedItems({ children, enumtype, start = 1 }: EnumeratedList, context: Context): Block[][] {
  const items: Block[][] = [];
  const add = (item: ListItem, following: Block[]) => {
    const blocks = [...straightened(item, context), ...following];
    const isNext = (block: Block): block is EnumeratedList =>
      block.type === "enumerated_list" && block.enumtype === enumtype && block.start === start + items.length + 1;
    const drifted = steps(item.children).length >= LEAST_STEPS ? blocks.find(isNext) : undefined;
    const cut = drifted ? blocks.indexOf(drifted) : blocks.length;
    items.push(blocks.slice(0, cut));
    for (const next of drifted?.children ?? [])
      add(next, next === drifted?.children.at(-1) ? blocks.slice(cut + 1) : []);
  };
  for (const item of children) add(item, []);
  return items;
}
