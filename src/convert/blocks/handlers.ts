import type { Block, BlockQuote, Figure, Inline } from "../../rst/nodes.js";
import { bibliography } from "../bibliography.js";
import type { Context, Handlers } from "../context.js";
import { footnote } from "../footnotes.js";
import { fence, highlighted, list, type MdBlock, paragraph, remark, text } from "../mdast.js";
import { isAccidentalQuote } from "../site/outline.js";
import { admonition, titledBlock, versionNote } from "./admonitions.js";
import { caption, codeBlock, literalBlock } from "./code.js";
import { pending, toctree } from "./contents.js";
import { testBlock } from "./doctest.js";
import { fieldList } from "./fields.js";
import { apiEntry, section } from "./headings.js";
import { bulletList, definitionList, enumeratedList, glossary, glossaryItem, lineBlock, optionList } from "./lists.js";
import { mathBlock } from "./math.js";
import { raw } from "./raw.js";
import { table } from "./tables.js";
import { hidden, sourceComment } from "./unseen.js";

const nothing = () => [];
const contents = (node: { children: Block[] }, context: Context) => context.blocks(node.children);
const alone = (node: Inline, context: Context) => [paragraph(context.inlines([node]))];
const boldLine = (node: { children: Inline[] }, context: Context) => [
  paragraph(highlighted(context.inlines(node.children))),
];

function blockQuote(node: BlockQuote, context: Context): MdBlock[] {
  if (isAccidentalQuote(node)) return contents(node, context);
  const children = context.nested(node.children);
  if (node.attribution) children.push(paragraph([text("— "), ...context.inlines(node.attribution.children)]));
  return [{ type: "blockquote", children }];
}

function figure(node: Figure, context: Context): MdBlock[] {
  if (node.align) context.report("layout-dropped", node.at, "a figure cannot keep its align");
  return [...alone(node.image, context), ...caption(node, node.caption, context), ...context.blocks(node.legend)];
}

function marginText(node: Block & { type: "header" | "footer" }, context: Context): MdBlock[] {
  context.report("layout-dropped", node.at, `the page's ${node.type} stays where it is written`);
  return contents(node, context);
}

export const blockHandlers: Handlers<Block, MdBlock> = {
  section,
  desc: apiEntry,
  paragraph: (node, context) => [paragraph(context.inlines(node.children))],
  rubric: boldLine,
  centered: boldLine,
  block_quote: blockQuote,
  line_block: lineBlock,
  transition: () => [{ type: "thematicBreak" }],

  literal_block: literalBlock,
  doctest_block: (node, context) => [codeBlock(node, undefined, "julia", context)],
  test_block: testBlock,
  math_block: mathBlock,
  highlightlang({ value }, context) {
    context.language = value;
    return [];
  },

  bullet_list: bulletList,
  enumerated_list: enumeratedList,
  definition_list: definitionList,
  field_list: fieldList,
  option_list: optionList,
  glossary,
  glossary_entry: (node, context) => [list([glossaryItem(node, context)])],
  table,

  attention: admonition,
  caution: admonition,
  danger: admonition,
  error: admonition,
  hint: admonition,
  important: admonition,
  note: admonition,
  tip: admonition,
  warning: admonition,
  admonition: titledBlock,
  topic: titledBlock,
  sidebar: titledBlock,
  versionmodified: versionNote,

  image: alone,
  reference: alone,
  figure,
  footnote,
  citation: footnote,
  bibliography,
  toctree,
  pending,

  container: contents,
  compound: contents,
  header: marginText,
  footer: marginText,
  raw,
  comment: sourceComment,
  meta: ({ attributes, at }, context) =>
    hidden({ at, value: `meta: ${Object.values(attributes).join(": ")}` }, context),
  build_hint({ value, at }, { report }) {
    report("layout-dropped", at, `the ${value} directive shows nothing, and is left out`);
    return [];
  },
  // The driver writes the anchors of all nodes; the rest of what these say is in the site's index.
  target: nothing,
  module: nothing,
  substitution_definition: nothing,

  unknown_directive: ({ value }) => [fence(undefined, value)],
  system_message: ({ value }) => [paragraph([remark(value)])],
};
