import { type CheckedText, type Flag, offsetOf } from "./document.js";

/** Documenter pairs footnotes page by page, and does not look at those in docstrings. */
export function checkFootnotes({ kind, nodes }: CheckedText, flag: Flag): void {
  if (kind !== "page") return;
  const references = nodes.filter((node) => node.type === "footnoteReference");
  const used = new Set(references.map(({ identifier }) => identifier));
  const defined = new Set<string>();
  for (const node of nodes.filter((node) => node.type === "footnoteDefinition")) {
    const label = `[^${node.identifier}]`;
    if (defined.has(node.identifier)) flag("unpaired-footnote", offsetOf(node), `${label} already has a text`);
    else if (!used.has(node.identifier)) flag("unpaired-footnote", offsetOf(node), `${label} is not used on this page`);
    defined.add(node.identifier);
  }
  for (const node of references.filter(({ identifier }) => !defined.has(identifier))) {
    flag("unpaired-footnote", offsetOf(node), `[^${node.identifier}] has no text on this page`);
  }
}
