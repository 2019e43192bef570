import type { Image, Link } from "mdast";
import { dirname, isInside, join, relative } from "../../src/core/paths.js";
import { headingSlug } from "../../src/documenter/anchors.js";
import { type Document, type Flag, offsetOf } from "./document.js";
import { squashed } from "./names.js";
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
    if (fault) flag("broken-local-link", offsetOf(node), fault);
    const unreached = !fault && fragment && fragmentFault(fragment, site.pages.get(target), site);
    if (unreached) flag("broken-fragment", offsetOf(node), unreached);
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

/** Documenter does not check fragments, so a wrong one quietly leads to the top of the page. */
function fragmentFault(fragment: string, page: Document | undefined, site: Site): string | undefined {
  if (!page || fragment.includes("%")) return undefined;
  const slugs = page.tree.children.filter((node) => node.type === "heading").map(headingSlug);
  // A repeated heading gets a number, and the first answers to "-1" too.
  if (slugs.includes(fragment) || slugs.includes(fragment.replace(/-\d+$/, ""))) return undefined;
  const blocks = page.nodes.filter((node) => node.type === "code");
  if (blocks.some(({ lang, value }) => lang?.startsWith("@") && value.includes(fragment))) return undefined;
  const similar = slugs.find((slug) => squashed(slug) === squashed(fragment));
  const missing = `${relative(site.folder, page.path)} has no anchor #${fragment}`;
  if (similar !== undefined) return `${missing}; did you mean #${similar}?`;
  const makesAnchors = blocks.some(({ lang }) => /^@(?!meta|raw|contents|index|setup|repl)/.test(lang ?? ""));
  return makesAnchors || /^(?:top$|footnote-|citeref-|documenter)/.test(fragment) ? undefined : missing;
}
