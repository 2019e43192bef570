import type { Directive } from "../../rst/extension.js";
import type { Block, Inline } from "../../rst/nodes.js";
import { normalizeName, textOf } from "../../rst/tree.js";

/** MyST's figure, whose content is an image in Markdown or HTML and then a caption. Its argument is a label. */
export const markdownFigure: Directive = {
  arguments: { required: 0, optional: 1, rest: true },
  options: ["name", "class", "width", "align"],
  content: true,
  run({ at, arguments: [label], options, content }, parser) {
    const name = label ?? options.name;
    const labels: Block[] = name ? [{ type: "target", at, names: [normalizeName(name)], children: [] }] : [];
    const end = content.findIndex(({ text }) => text === "");
    const shows = (node: Inline) => node.type !== "text" || textOf([node]).trim() !== "";
    const [image, ...others] = end > 0 ? parser.parseInlineLines(content.slice(0, end)).filter(shows) : [];
    if (image?.type !== "image" || others.length > 0) return [...labels, ...parser.parseBlocks(content)];
    const blocks = parser.parseBlocks(content.slice(end));
    const caption = blocks[0]?.type === "paragraph" ? blocks[0].children : undefined;
    return [...labels, { type: "figure", at, image, caption, legend: blocks.slice(caption ? 1 : 0) }];
  },
};
