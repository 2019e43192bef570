import type { Rewrite } from "../../../src/core/change.js";
import { type Diagnostic, reporter } from "../../../src/core/diagnostic.js";
import { applyLfEdits, type TextEdit, toLf } from "../../../src/core/edits.js";
import type { Files } from "../../../src/core/files.js";
import { locator } from "../../../src/core/location.js";
import { basename, dirname, isInside, join, relative, withoutExtension } from "../../../src/core/paths.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { nodesIn } from "../../../src/markdown/walk.js";
import { upgradeRules } from "./rules.js";

/** A relative path, and its fragment: `../guide/#Setup` or `guide.html`. */
const LOCAL_ADDRESS = /^([\w.][\w./-]*)(#.*)?$/;

/**
 * Version 0.x let a page link to an address of the built site, such as `guide.html`. Version 1 wants the source file.
 * `folder` holds the site's pages.
 */
export function upgradeBuiltLinks(original: string, page: string, folder: string, files: Files): Rewrite {
  const diagnostics: Diagnostic[] = [];
  if (!original.includes("](")) return { text: original, diagnostics };
  const text = toLf(original);
  const locate = locator(page, text);
  const edits = nodesIn(fromJuliaMarkdown(text, { file: page })).flatMap((node): TextEdit | [] => {
    if (node.type !== "link" && node.type !== "image") return [];
    const [, path] = LOCAL_ADDRESS.exec(node.url) ?? [];
    const end = node.position?.end.offset ?? 0;
    const source = path && text.endsWith(`(${node.url})`, end) && sourceOf(path, page, folder, files);
    if (!path || !source) return [];
    const start = end - node.url.length - 1;
    const written = relative(dirname(page), source);
    reporter(upgradeRules, diagnostics)("setting-upgraded", locate(start), `the link to ${path} now names ${written}`);
    return { start, end: start + path.length, text: written };
  });
  return { text: applyLfEdits(original, edits), diagnostics };
}

/** The one file that `path` led to in a browser, if it names none from the page's own folder. */
function sourceOf(path: string, page: string, folder: string, files: Files): string | undefined {
  const isFile = (file: string) => isInside(folder, file) && files.kind(file) === "file";
  if (isFile(join(dirname(page), path))) return undefined;
  // With pretty addresses, guide.md is served as guide/.
  const bases = basename(page) === "index.md" ? [dirname(page)] : [dirname(page), withoutExtension(page)];
  const sources = bases.flatMap((base) => {
    const target = join(base, path).replace(/\/$/, "");
    const stem = target.replace(/\/index\.html$|\.html$/, "");
    return [target, `${stem}.md`, `${stem}/index.md`].filter(isFile);
  });
  return new Set(sources).size === 1 ? sources[0] : undefined;
}
