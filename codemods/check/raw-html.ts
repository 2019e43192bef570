import { excerpt } from "../../src/core/excerpt.js";
import { listAll } from "../../src/core/files.js";
import { basename, dirname, isInside, join, relative, withoutExtension } from "../../src/core/paths.js";
import { infoOf } from "../../src/documenter/blocks.js";
import { type CheckedText, type Flag, offsetOf, sourceOf } from "./document.js";
import type { CheckedSite } from "./site.js";

/** A relative path that an element loads: `<img width="50" src="../plot.png"`. */
const LOADED_PATH = /<(?:img|video|audio|source|embed)\b[^<>]{0,500}?\ssrc\s*=\s*["']([^"'/:#?$%{][^"':#?$%{]*)["']/g;

/** A browser resolves a path in raw HTML against the page's address, which is one folder deeper than its source. */
export function checkRawHtml(page: CheckedText, flag: Flag, site: CheckedSite): void {
  const html = site.script?.html;
  if (!html) return;
  const plain = dirname(page.path);
  const pretty = basename(page.path) === "index.md" ? plain : withoutExtension(page.path);
  const bases = html.hasPrettyUrls === undefined ? [pretty, plain] : [html.hasPrettyUrls ? pretty : plain];
  for (const node of page.nodes) {
    if (node.type !== "code" || infoOf(node) !== "@raw html") continue;
    const code = sourceOf(node, page).replace(/<!--.*?(?:-->|$)/gs, (comment) => " ".repeat(comment.length));
    for (const { 1: path = "", index } of code.matchAll(LOADED_PATH)) {
      const targets = bases.map((base) => join(base, path));
      if (targets.some((target) => isInside(site.folder, target) && site.files.kind(target) === "file")) continue;
      const meant = listAll(site.files, site.folder).find((file) => basename(file) === basename(path));
      if (!meant && targets.some((target) => site.generated.mayWrite(target))) continue;
      const hint = meant ? `; did you mean ${relative(bases[0] ?? plain, meant)}?` : "";
      flag("broken-html-path", offsetOf(node) + index, `${excerpt(path)} leads to no file from the built page${hint}`);
    }
  }
}
