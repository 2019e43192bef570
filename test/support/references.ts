import { siteAnchors } from "../../src/documenter/anchors.js";
import { resolveRef } from "../../src/documenter/references.js";
import { nodesIn } from "../../src/markdown/walk.js";

/** Every `@ref` on the pages of one site, with what it leads to. */
export function resolveReferences(pages) {
  const anchors = siteAnchors(pages);
  return pages.flatMap(({ path, tree }) =>
    nodesIn(tree).flatMap((link) => {
      if (link.type !== "link") return [];
      const resolution = resolveRef(link, anchors);
      return resolution ? { ...resolution, path, link } : [];
    }),
  );
}
