import { type Document, type Flag, offsetOf, sourceOf } from "./document.js";

const FUTURE_MARKUP: readonly [pattern: RegExp, meaning: string][] = [
  [/(?<!\\)<(?:\/?[A-Za-z][A-Za-z\d-]*(?:\s+[\w:-]+(?:=(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?)*\s*\/?>|!--)/, "HTML"],
  [/(?<!\\)&(?:[A-Za-z][A-Za-z\d]{1,30}|#\d{1,7}|#[xX][\da-fA-F]{1,6});/, "an entity"],
  [/(?<![\\~])~~[^\s~](?:[^~]*[^\s~])?~~(?!~)/, "struck-out text"],
];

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
