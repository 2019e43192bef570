import type { Link } from "mdast";
import { relative } from "../../src/core/paths.js";
import { type Anchor, headingId } from "../../src/documenter/anchors.js";
import { bindingName, isPhrase } from "../../src/documenter/binding.js";
import { resolveRef } from "../../src/documenter/references.js";
import { type Document, type Flag, offsetOf } from "./document.js";
import type { Site } from "./site.js";

const PLACES_NAMED = 3;

export function checkReferences(document: Document, flag: Flag, site: Site): void {
  for (const link of document.nodes.filter((node) => node.type === "link")) {
    const resolution = resolveRef(link, site.anchors);
    if (resolution?.kind === "ambiguous") {
      const { name, anchors } = resolution;
      const places = anchors.slice(0, PLACES_NAMED).map((anchor) => placeOf(anchor, site));
      const more = anchors.length > PLACES_NAMED ? " and more" : "";
      flag("ambiguous-ref", offsetOf(link), `"${name}" names ${anchors.length} headings: ${places.join(", ")}${more}`);
    } else if (resolution?.kind === "docstring" && isDangling(resolution.name, link, site)) {
      flag("dangling-ref", offsetOf(link), danglingMessage(resolution.name, site));
    }
  }
}

/** Documenter takes any other `@id` link for a path, and finds no such file. */
export function checkIds({ kind, tree, nodes }: Document, flag: Flag): void {
  const headings = kind === "page" ? tree.children.filter((node) => node.type === "heading") : [];
  const working = new Set(headings.filter(headingId).map(({ children }) => children[0]));
  for (const node of nodes) {
    if (node.type !== "link" || !/^\s*@id\b/.test(node.url) || working.has(node)) continue;
    flag(
      "misplaced-id",
      offsetOf(node),
      `(${node.url}) works only as "# [Title](@id name)" at the top level of a page`,
    );
  }
}

/** Whether it is certain that nothing has this name, which no heading that we see has. */
function isDangling(name: string, link: Link, site: Site): boolean {
  const binding = bindingName(name);
  if (site.script?.resolvesElsewhere || site.generated.mayName(binding ?? name)) return false;
  if (site.docstrings.mayList(binding ?? name)) return false;
  // Without a build script, the folder may be a part of a site whose docstrings are elsewhere.
  const showsCode = link.children[0]?.type === "inlineCode";
  const isCode = showsCode && link.url.trim() === "@ref";
  if (!site.script && (isCode || (binding !== undefined && (showsCode || /[.!(@]/.test(name))))) return false;
  if (site.docstrings.isEmpty) return true;
  if (binding === undefined) return !isCode && isPhrase(name);
  return site.docstrings.autodocs.every(({ modules }) => modules && !site.code.mayDocument(modules, binding));
}

function danglingMessage(name: string, site: Site): string {
  const similar = site.similarAnchor(name);
  const what = isPhrase(name) ? "no heading" : "no heading, and no docstring on the site,";
  return `${what} is named "${name}"${similar === undefined ? "" : `; did you mean (@ref ${similar})?`}`;
}

function placeOf({ path, heading }: Anchor, site: Site): string {
  return `${relative(site.folder, path)}:${heading.position?.start.line}`;
}
