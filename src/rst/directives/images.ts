import { aliasIn, destinationOf } from "../block/target.js";
import type { Directive, DirectiveCall, ParserContext } from "../extension.js";
import { unwrapAddress } from "../inline/addresses.js";
import { markEscapes } from "../inline/escapes.js";
import type { Figure, Image, Reference } from "../nodes.js";
import { addClasses, classNames, normalizeName } from "../tree.js";
import { COMMON_OPTIONS, LENGTH, ONE_PHRASE, oneOf, optionReader, warn } from "./call.js";

const IMAGE_OPTIONS = [...COMMON_OPTIONS, "alt", "height", "width", "scale", "align", "target", "loading"];
const HEIGHT = { ...LENGTH, pattern: new RegExp(`${LENGTH.pattern.source}(?<!%)`) };
const PERCENTAGE = { pattern: /^\d+ *%?$/, expected: "a percentage" };

export const image: Directive = {
  arguments: ONE_PHRASE,
  options: IMAGE_OPTIONS,
  run(call, parser) {
    const sides = call.substitution ? oneOf("top", "middle", "bottom") : oneOf("left", "center", "right");
    return [imageOf(call, parser, optionReader(call, parser)("align", sides)?.toLowerCase())];
  },
};

export const figure: Directive = {
  arguments: ONE_PHRASE,
  options: [...IMAGE_OPTIONS, "figwidth", "figclass", "figname"],
  content: true,
  run(call, parser) {
    const node: Figure = { type: "figure", at: call.at, image: imageOf(call, parser), legend: [] };
    const align = optionReader(call, parser)("align", oneOf("left", "center", "right"));
    if (align) node.align = align.toLowerCase();
    addClasses(node, classNames(call.options.figclass ?? ""));
    if (call.options.figname) node.names = [normalizeName(call.options.figname)];
    const blocks = parser.parseBlocks(call.content);
    const start = blocks.findIndex(({ type }) => type !== "target" && type !== "pending");
    const first = blocks[start];
    const skipsCaption = first?.type === "comment" && first.value === "";
    if (first?.type === "paragraph") node.caption = first.children;
    else if (first && !skipsCaption) warn(call, parser, "needs a paragraph as its caption, or an empty comment");
    node.legend = node.caption || skipsCaption ? blocks.toSpliced(start, 1) : blocks;
    return [node];
  },
};

function imageOf(call: DirectiveCall, parser: ParserContext, align?: string): Image | Reference {
  const { at, options } = call;
  const option = optionReader(call, parser);
  const node: Image = { type: "image", at, uri: unwrapAddress(markEscapes(call.arguments[0] ?? "")) };
  const alt = options.alt ?? call.substitution?.names?.[0];
  if (alt !== undefined) node.alt = alt;
  if (align) node.align = align;
  for (const side of ["height", "width"] as const) {
    const length = option(side, side === "height" ? HEIGHT : LENGTH);
    if (length) node[side] = length.replaceAll(" ", "");
  }
  const scale = option("scale", PERCENTAGE);
  if (scale) node.scale = Number.parseInt(scale, 10);
  if (options.target === "") warn(call, parser, "ignores :target:, which needs an address");
  if (!options.target) return node;
  const target = markEscapes(options.target);
  return { type: "reference", at, name: aliasIn(target), ...destinationOf(target), children: [node] };
}
