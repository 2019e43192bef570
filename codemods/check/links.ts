import type { Image, Link } from "mdast";
import { dirname, isInside, join, relative } from "../../src/core/paths.js";
import { type Document, type Flag, offsetOf, sourceOf } from "./document.js";
import type { Site } from "./site.js";

/** What Documenter leaves alone, or `references.ts` judges. */
const NOT_LOCAL = /^(?:[A-Za-z+,.-]+:\/\/|mailto:|\s*@ref(?:\s|$)|\s*@id\b)/;

/** Paths start from `page`, which for a docstring is the page that shows it. */
export function checkLinks(document: Document, flag: Flag, site: Site, page: string): void {
  for (const node of document.nodes) {
    if ((node.type !== "link" && node.type !== "image") || NOT_LOCAL.test(node.url)) continue;
    if (node.url.trim().startsWith("@") && (site.script?.hasPlugins ?? true)) continue;
    const [, path = "", fragment] = /^([^#]*)(?:#(.*))?$/s.exec(node.url) ?? [];
    const target = path === "" ? page : path.startsWith("/") ? path : join(dirname(page), path);
    const fault = pathFault(node, path, target, site);
    if (fault) flag("broken-local-link", offsetOf(node), fault + gapHint(node, document));
    const unreached = !fault && fragment && site.fragmentsOf(target)?.faultOf(fragment);
    if (unreached) flag("broken-fragment", offsetOf(node), `${relative(site.folder, target)} ${unreached}`);
  }
}

function pathFault({ type }: Link | Image, path: string, target: string, site: Site): string | undefined {
  if (path === "") return type === "image" ? "this image has no path" : undefined;
  if (/^(?:www\.|\/\/)/.test(path)) return `${path} is taken for a file, because it has no https://`;
  if (path.startsWith("/")) return `${path} is not relative to the page`;
  const kind = site.files.kind(target);
  if (!isInside(site.folder, target) && (site.script || kind === "missing")) {
    return `${path} is outside the site's source folder`;
  }
  if (kind === "folder") return `${path} is a folder, not a file`;
  if (kind !== "missing" || site.generated.mayWrite(target)) return undefined;
  return `${path} does not exist${path.includes("%") ? "; Documenter does not decode % in a path" : ""}`;
}

function gapHint(node: Link | Image, document: Document): string {
  const hasGap = node.type === "link" && /\]\s[\s>]*\([^()]*\)$/.test(sourceOf(node, document));
  return hasGap ? "; Julia before 1.12.2 reads a link here in spite of the space, unless you write \\(" : "";
}
