import type { Heading as MdHeading } from "mdast";
import type { Location } from "../../core/location.js";
import type { Section } from "../../rst/nodes.js";
import type { ApiEntry } from "../../sphinx/nodes.js";
import type { Context } from "../context.js";
import {
  fence,
  highlighted,
  inlineCode,
  joined,
  link,
  list,
  type MdBlock,
  type Phrase,
  paragraph,
  remark,
} from "../mdast.js";
import { type Heading, isMember } from "../site/outline.js";
import { termItem } from "./lists.js";

const DEPTHS = [1, 2, 3, 4, 5, 6] as const;

function heading({ depth, id, isIdImplicit }: Heading, words: Phrase[], at: Location, context: Context): MdHeading {
  if (depth > DEPTHS.length) context.report("nearest-form", at, `a heading of level ${depth} becomes one of level 6`);
  const hasId = id !== undefined && !isIdImplicit && !context.options.docstring;
  return { type: "heading", depth: DEPTHS[depth - 1] ?? 6, children: hasId ? [link(`@id ${id}`, words)] : words };
}

export function section(node: Section, context: Context): MdBlock[] {
  const planned = context.site.headings.get(node);
  const words = context.inlines(node.title.children);
  const title = planned ? heading(planned, words, node.at, context) : paragraph(highlighted(words));
  return [title, ...context.blocks(node.children)];
}

const LANGUAGES = new Map([
  ["c", "c"],
  ["cpp", "cpp"],
  ["js", "javascript"],
  ["std", undefined],
  ["rst", "rst"],
]);

export function apiEntry(node: ApiEntry, context: Context): MdBlock[] {
  const planned = context.site.headings.get(node);
  const names = joined(
    node.objects.map((name) => [inlineCode(name)]),
    ", ",
  );
  const { signatures, domain = "jl" } = node;
  if (!planned && isMember(node) && !node.automatic) {
    return [
      list([
        termItem(
          joined(
            signatures.map((signature) => [inlineCode(signature)]),
            ", ",
          ),
          node.children,
          context,
        ),
      ]),
    ];
  }
  const blocks: MdBlock[] = [];
  if (planned?.opener === node && !context.options.docstring) blocks.push(heading(planned, names, node.at, context));
  // A later entry below one heading keeps its signature, which parts it from the entry above.
  const isHeadingEnough =
    planned?.entries[0] === node &&
    !context.options.docstring &&
    signatures.every((signature) => node.objects.includes(signature) || node.objects.includes(`@${signature}`)) &&
    (planned.opener === node || signatures.length === 1);
  if (signatures.length > 0 && !isHeadingEnough)
    blocks.push(fence(LANGUAGES.has(domain) ? LANGUAGES.get(domain) : "julia", signatures.join("\n")));
  const place = node.automatic?.file ?? "the source code";
  if (node.automatic && domain === "cpp") {
    context.report("doxygen-entry", node.at, `the text of ${node.objects[0]} is in the Doxygen comments of ${place}`);
    blocks.push(paragraph([remark(`See the comments in ${place}.`)]));
  } else if (node.automatic) {
    context.report("automatic-entry", node.at, `the text of ${node.objects[0]} is a docstring in ${place}`);
    blocks.push(paragraph([remark(`See the docstring of ${node.objects[0]} in ${place}.`)]));
  }
  return [...blocks, ...context.blocks(node.children)];
}
