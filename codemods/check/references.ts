import type { Link } from "mdast";
import { excerpt } from "../../src/core/excerpt.js";
import { relative } from "../../src/core/paths.js";
import { type Anchor, headingId } from "../../src/documenter/anchors.js";
import { resolveRef } from "../../src/documenter/references.js";
import { slugify } from "../../src/documenter/slug.js";
import { plainText } from "../../src/markdown/text.js";
import { judgeDocstringRef } from "./docstring-refs.js";
import { type CheckedText, type Flag, offsetOf } from "./document.js";
import { firstOf } from "./names.js";
import type { CheckedSite } from "./site.js";
import type { ShownAt } from "./site-docs.js";

const PLACES_NAMED = 3;

export function checkReferences(document: CheckedText, flag: Flag, site: CheckedSite, placement: ShownAt): void {
  for (const link of document.nodes.filter((node) => node.type === "link")) {
    const resolution = resolveRef(link, site.anchors);
    if (!resolution) continue;
    const { name } = resolution;
    const at = offsetOf(link);
    const asDocstring = () => judgeDocstringRef(name, link, () => placement.scopeAt(at), site);
    if (resolution.kind === "ambiguous") {
      const { anchors } = resolution;
      const places = firstOf(anchors, PLACES_NAMED, (anchor) => placeOf(anchor, site));
      flag("ambiguous-ref", at, `"${excerpt(name)}" names ${anchors.length} headings: ${places}`);
    } else if (resolution.kind === "issue") {
      if (!site.script?.hasNoRemote || site.script.isBefore1) continue;
      flag("dangling-ref", at, `${excerpt(name)} is a link to an issue, but make.jl gives the site no remote for that`);
    } else if (resolution.kind === "docstring") {
      const { fault } = asDocstring();
      if (fault) flag("dangling-ref", at, fault);
    } else if (hasMarkupInTarget(link, name) && (link.children[0]?.type !== "inlineCode" || asDocstring().fault)) {
      flag("fragile-ref", at, `after 1.17, Documenter no longer finds this heading; write (@ref ${excerpt(name)})`);
    }
  }
}

/** After 1.17, a bare `@ref` that is all code names a docstring, and other text loses its markup before the lookup. */
function hasMarkupInTarget(link: Link, slug: string): boolean {
  if (link.url.trim() !== "@ref") return false;
  const [first, ...rest] = link.children;
  return (first?.type === "inlineCode" && rest.length === 0) || slugify(plainText(link)) !== slug;
}

/** Documenter takes any other `@id` link for a path, and finds no such file. */
export function checkIds({ kind, tree, nodes }: CheckedText, flag: Flag): void {
  const headings = kind === "page" ? tree.children.filter((node) => node.type === "heading") : [];
  const working = new Set(headings.filter(headingId).map(({ children }) => children[0]));
  for (const node of nodes) {
    if (node.type !== "link" || !/^\s*@id\b/.test(node.url) || working.has(node)) continue;
    const message = `(${excerpt(node.url)}) works only as "# [Title](@id name)" at the top level of a page`;
    flag("misplaced-id", offsetOf(node), message);
  }
}

function placeOf({ path, heading }: Anchor, site: CheckedSite): string {
  return `${relative(site.folder, path)}:${heading.position?.start.line}`;
}
