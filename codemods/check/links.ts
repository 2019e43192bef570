import { excerpt } from "../../src/core/excerpt.js";
import { dirname, isInside, join, relative } from "../../src/core/paths.js";
import { type CheckedText, type Flag, offsetOf } from "./document.js";
import type { CheckedSite } from "./site.js";

/** What Documenter leaves alone, or `references.ts` judges. */
const NOT_LOCAL = /^(?:[A-Za-z+,.-]+:\/\/|mailto:|\s*@ref(?:\s|$)|\s*@id\b)/;

/** Paths start from `page`, which for a docstring is the page that shows it. */
export function checkLinks(document: CheckedText, flag: Flag, site: CheckedSite, page: string): void {
  for (const node of document.nodes) {
    if ((node.type !== "link" && node.type !== "image") || NOT_LOCAL.test(node.url)) continue;
    if (node.url.trim().startsWith("@") && (site.script?.hasPlugins ?? true)) continue;
    const [, path = "", fragment] = /^([^#]*)(?:#(.*))?$/s.exec(node.url) ?? [];
    const target = path === "" ? page : join(dirname(page), path);
    const unfound = path && pathFault(path, page, site);
    const fault = unfound ? `${excerpt(path)} ${unfound}` : node.type === "image" && imageFault(path, fragment);
    if (fault) flag("broken-local-link", offsetOf(node), fault);
    const unreached = !fault && fragment && site.fragmentsOf(target)?.faultOf(fragment);
    if (unreached) flag("broken-fragment", offsetOf(node), `${relative(site.folder, target)} ${unreached}`);
  }
}

function pathFault(path: string, page: string, site: CheckedSite): string | undefined {
  if (/^(?:www\.|\/\/)/.test(path)) return "is taken for a file, because it has no https://";
  if (path.startsWith("/")) return "is not relative to the page";
  const target = join(dirname(page), path);
  const kind = site.files.kind(target);
  // Documenter follows the path in its build folder, so it may not leave the source folder even to come back.
  const leaves = join(relative(site.folder, dirname(page)) || ".", path).startsWith("..");
  if (leaves && (site.script || kind === "missing")) {
    return isInside(site.folder, target)
      ? "passes outside the site's source folder"
      : "is outside the site's source folder";
  }
  if (kind === "folder") return "is a folder, not a file";
  if (kind === "file" && path.endsWith(".md") && site.script?.onlyListed && !site.pages.has(target)) {
    return "is not built, because make.jl sets pagesonly and does not list it";
  }
  if (kind !== "missing" || site.generated.mayWrite(target)) return undefined;
  return `does not exist${path.includes("%") ? "; Documenter does not decode % in a path" : ""}`;
}

function imageFault(path: string, fragment: string | undefined): string | undefined {
  if (path === "") return "this image has no path";
  return fragment ? `Documenter rejects the #${excerpt(fragment)} after the path of an image` : undefined;
}
