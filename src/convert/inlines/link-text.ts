import type { Inline } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import { inlineCode, type Phrase, text } from "../mdast.js";
import { smartDashes } from "./dashes.js";

/** A title or a caption as the text of a link to it: with its looks, without links or footnotes of its own. */
export function linkText(nodes: readonly Inline[], hasSmartDashes = true): Phrase[] {
  return nodes.flatMap((node): Phrase[] => {
    switch (node.type) {
      case "text":
        return [text(hasSmartDashes ? smartDashes(node) : node.value)];
      case "literal":
      case "title_reference":
        return [inlineCode(textOf(node))];
      case "pending_xref":
        return [node.kind === "object" ? inlineCode(node.value) : text(node.value)];
      case "math":
        return [{ type: "inlineMath", value: node.value }];
      case "emphasis":
      case "strong":
        return [{ type: node.type, children: linkText(node.children, hasSmartDashes) }];
      case "reference":
        return linkText(node.children, hasSmartDashes);
      case "footnote_reference":
      case "citation_reference":
      case "image":
      case "raw":
        return [];
      default:
        return [text(textOf(node))];
    }
  });
}
