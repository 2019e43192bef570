import type { Location } from "../core/location.js";
import { headingSlug } from "../documenter/anchors.js";
import type { RstNode } from "../rst/nodes.js";
import { visit } from "../rst/tree.js";
import { htmlIds } from "../sphinx/html-ids.js";
import type { Site } from "./site/site.js";
import type { UnwrittenPage } from "./write.js";

/**
 * The anchor in Documenter's page for each id that Sphinx's page had. What has no anchor of its own leads to the
 * heading above it. An entry that `@docs` shows leads to the name of its binding, which Documenter's anchor starts with.
 */
export function movedAnchors({ page, tree }: Pick<UnwrittenPage, "page" | "tree">, site: Site): Map<string, string> {
  const slugs = new Map<Location | undefined, string>();
  const counts = new Map<string, number>();
  const bindings: string[] = [];
  for (const block of tree.children) {
    if (block.type === "code" && block.lang === "@docs")
      bindings.push(...block.value.split("\n").map((line) => line.replace(/(?<![:.])\(.*/, "")));
    if (block.type !== "heading") continue;
    // Documenter writes an attribute as a Julia string, so these two gain a backslash in the HTML.
    const slug = headingSlug(block).replace(/[\\$]/g, "\\$&");
    const count = (counts.get(slug) ?? 0) + 1;
    counts.set(slug, count);
    slugs.set(block.data?.source, count === 1 ? slug : `${slug}-${count}`);
  }
  const bindingOf = (name: string | undefined) => bindings.find((binding) => `.${binding}`.endsWith(`.${name}`));

  const places = new Map<RstNode, string | undefined>();
  let above: string | undefined;
  visit(page.document, (node) => {
    const heading = site.headings.get(node);
    if (heading)
      above = slugs.get(heading.opener.at) ?? (node.type === "desc" ? bindingOf(node.objects[0]) : undefined) ?? above;
    places.set(node, site.anchors.get(node) ?? above);
  });
  return new Map(
    [...htmlIds(page, site.inventory)].flatMap(([id, node]) => {
      const place = places.get(node);
      return place ? [[id, place]] : [];
    }),
  );
}
