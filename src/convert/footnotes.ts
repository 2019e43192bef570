import type { Parent, Root, RootContent } from "mdast";
import type { Report } from "../core/diagnostic.js";
import { nodesIn } from "../markdown/walk.js";
import type { Footnote, FootnoteReference } from "../rst/nodes.js";
import { normalizeName, textOf } from "../rst/tree.js";
import type { Context } from "./context.js";
import { withBlocksOutside } from "./footnote-blocks.js";
import { leadInto, type MdBlock, type Phrase, text } from "./mdast.js";
import type { ConvertRule } from "./rules.js";

export function footnoteReference(node: FootnoteReference, context: Context): Phrase[] {
  const { footnotes, site } = context;
  if (node.target) return [{ type: "footnoteReference", identifier: footnotes.label(node.target, node.target.label) }];
  const written = textOf(node) || `${node.auto === "*" ? "*" : "#"}${node.refname ?? ""}`;
  if (node.type === "citation_reference") {
    const [cited] = site.inventory.citations.get(normalizeName(written)) ?? [];
    if (cited) return [footnotes.borrow(cited.node, cited.node.label, () => context.nested(cited.node.children))];
    context.report("unresolved-reference", node.at, `there is no citation "${written}"`);
  }
  return [text(`[${written}]`)];
}

export function footnote(node: Footnote, context: Context): MdBlock[] {
  const identifier = context.footnotes.label(node, node.label);
  return [{ type: "footnoteDefinition", identifier, label: node.label, children: context.nested(node.children) }];
}

/** Turns the definitions that nothing refers to into ordinary text, and takes `@` blocks out of the others. */
export function demoteUnusedFootnotes(root: Root, { report }: { report: Report<ConvertRule> }): void {
  const nodes = nodesIn(root);
  const used = new Set(nodes.flatMap((node) => (node.type === "footnoteReference" ? node.identifier : [])));
  const demoted = (node: RootContent): RootContent[] => {
    if (node.type !== "footnoteDefinition") return [node];
    if (used.has(node.identifier)) return withBlocksOutside(node, report);
    const mark = `[${node.label ?? node.identifier}]`;
    if (node.data?.source) report("unused-footnote", node.data.source, `nothing on this page refers to ${mark}`);
    return leadInto([text(mark)], " ", node.children);
  };
  const parents: Parent[] = nodes.filter((node) => "children" in node);
  for (const parent of parents.reverse()) {
    if (parent.children.some(({ type }) => type === "footnoteDefinition"))
      parent.children = parent.children.flatMap(demoted);
  }
}
