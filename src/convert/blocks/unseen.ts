import { excerpt } from "../../core/excerpt.js";
import type { Location } from "../../core/location.js";
import type { BlockNodes } from "../../rst/nodes.js";
import type { Context } from "../context.js";
import { fence, type MdBlock } from "../mdast.js";

// Blocks that are in the page but show nothing.

export function anchor(id: string): MdBlock {
  return fence("@raw html", `<a id="${id}"></a>`);
}

/** From this many copies on, a comment is a tool's mark, such as "Docstring generated from Julia source". */
const MANY_COPIES = 5;
/** These mean something in each place where they stand. */
const WORTH_REPEATING = /copyright|licen[cs]e|SPDX|author|TODO|FIXME|XXX|^(?:only|ifconfig)::/i;

export function sourceComment(node: BlockNodes["comment"], context: Context): MdBlock[] {
  const { inventory, project } = context.site;
  const copies = inventory.comments.get(node.value) ?? [];
  if (copies.length < MANY_COPIES || !node.value.trim() || WORTH_REPEATING.test(node.value))
    return hidden(node, context);
  if (copies.find(({ page }) => project.requested.has(page.path))?.node === node)
    context.report(
      "dropped-comment",
      node.at,
      `a comment that the manual has ${copies.length} times is left out everywhere: ${excerpt(node.value)}`,
    );
  return [];
}

/** Text that Sphinx did not publish. An HTML comment would be in the built page, so it waits for the top level. */
export function hidden(node: { value: string; at: Location }, context: Context): MdBlock[] {
  const blocks = comment(node, { options: context.options, report: context.report, isNested: false });
  if (!context.isNested) return blocks;
  for (const block of blocks) context.waitingComments.push({ ...block, data: { source: node.at } });
  return [];
}

/** Julia shows an HTML comment as text, and `@meta` works at top level only. */
export function comment(
  { value, at }: { value: string; at: Location },
  context: Pick<Context, "options" | "report" | "isNested">,
): MdBlock[] {
  if (!value.trim()) return [];
  if (context.options.comments === "drop" || context.options.docstring) {
    context.report("dropped-comment", at, `a comment is left out: ${excerpt(value)}`);
    return [];
  }
  if (context.isNested) return [fence("@raw html", `<!-- ${value.replace(/--(?=!?>)|(?<=<!)--/g, "- -")} -->`)];
  // Julia's parser rejects unbalanced marks of writing direction, even in a comment.
  const lines = value.replace(/[\u202A-\u202E\u2066-\u2069]/g, "").split("\n");
  return [fence("@meta", lines.map((line) => `# ${line}`.trimEnd()).join("\n"))];
}

export function isUnseenBlock(block: MdBlock): boolean {
  return block.type === "code" && block.lang === "@raw" && /^<(?:a id="[^"]*"><\/a>|!--.*-->)$/s.test(block.value);
}
