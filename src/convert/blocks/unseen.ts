import type { Location } from "../../core/location.js";
import type { Context } from "../context.js";
import { fence, type MdBlock } from "../mdast.js";

// Blocks that are in the page but show nothing.

export function anchor(id: string): MdBlock {
  return fence("@raw html", `<a id="${id}"></a>`);
}

/** Julia shows an HTML comment as text, and `@meta` works at top level only. */
export function comment({ value, at }: { value: string; at: Location }, context: Context): MdBlock[] {
  if (!value.trim()) return [];
  if (context.options.comments === "drop" || context.options.docstring) {
    context.report("dropped-comment", at, `a comment is left out: ${value.split("\n", 1)[0]}`);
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
