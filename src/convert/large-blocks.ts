import type { Code, Parent, RootContent } from "mdast";
import type { Report } from "../core/diagnostic.js";
import type { Location } from "../core/location.js";
import { isOversized, MOST_PATTERN_BYTES } from "../documenter/block-size.js";
import type { ConvertRule } from "./rules.js";

const CONTAINERS = new Set(["list", "listItem", "blockquote", "admonition", "footnoteDefinition"]);
/** No character takes more than 5 bytes, and a piece of a comment may gain its mark. */
const PIECE_LENGTH = Math.floor(MOST_PATTERN_BYTES / 5) - "# ".length;
const PIECE = new RegExp(`[^]{1,${PIECE_LENGTH}}$|[^]{0,${PIECE_LENGTH - 1}}\n|[^]{${PIECE_LENGTH}}`, "gu");

/** Cuts up the comments and raw blocks that are too large for Documenter, and reports those that cannot be cut. */
export function splitLargeBlocks(parent: Parent, around: Location, report: Report<ConvertRule>): void {
  const children: RootContent[] = [];
  for (const block of parent.children) {
    const at = block.data?.source ?? around;
    if ("children" in block && CONTAINERS.has(block.type)) splitLargeBlocks(block, at, report);
    if (block.type !== "code" || !isOversized(block.value)) children.push(block);
    else for (const value of pieces(block, at, report)) children.push({ ...block, value });
  }
  parent.children = children;
}

function pieces({ lang, value }: Code, at: Location, report: Report<ConvertRule>): string[] {
  const cut = () => value.match(PIECE) ?? [];
  // Documenter writes raw HTML end to end, so a cut may fall anywhere.
  if (lang === "@raw") return cut();
  if (lang === "@meta" && value.startsWith("#")) return cut().map(asComment);
  if (lang === "@meta" || lang === "jldoctest") {
    report("oversized-block", at, `this ${lang} block is too large for Documenter`);
  }
  return [value];
}

function asComment(piece: string): string {
  return (/^#(?!=)/.test(piece) ? piece : `# ${piece}`).replace(/\n$/, "");
}
