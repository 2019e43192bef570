import { FUTURE_MARKUP } from "../../src/markdown/future-markup.js";
import { type Document, type Flag, offsetOf, sourceOf } from "./document.js";

/** One finding of each kind for a block, since tags come in pairs and in flocks. */
export function checkVersionDependentText(document: Document, flag: Flag): void {
  const reported = new Set<string>();
  for (const node of document.nodes) {
    if (node.type === "paragraph" || node.type === "heading" || node.type === "table") reported.clear();
    if (node.type !== "text") continue;
    for (const [pattern, meaning] of FUTURE_MARKUP) {
      const match = reported.has(meaning) ? null : pattern.exec(sourceOf(node, document));
      if (!match) continue;
      reported.add(meaning);
      const message = `${match[0].replace(/\s+/g, " ")} is shown as it is, but Julia 1.14 reads it as ${meaning}`;
      flag("version-dependent-text", offsetOf(node) + match.index, message);
    }
  }
}
