import { LIMITS } from "../../core/limits.js";
import { writeString } from "../../julia/write-string.js";
import type { Pending } from "../../rst/nodes.js";
import type { Toctree } from "../../sphinx/nodes.js";
import type { TocItem } from "../../sphinx/toctree.js";
import type { Context } from "../context.js";
import { linkToAddress, pageLink, pageTitle } from "../inlines/links.js";
import { fence, highlighted, link, list, type MdBlock, paragraph, strong, text } from "../mdast.js";

// Documenter's own default. With no limit, as in Sphinx, every API entry would be listed.
const DEFAULT_DEPTH = 2;

function contents(files: string[], depth: number): MdBlock {
  const pages = files.map(writeString);
  const listing = pages.length > 1 ? `\n${pages.map((page) => `    ${page},\n`).join("")}` : pages.join("");
  return fence("@contents", `Pages = [${listing}]\nDepth = ${depth}`);
}

export function toctree(node: Toctree, context: Context): MdBlock[] {
  const items = context.site.tocs.get(node) ?? [];
  const names = items.flatMap((item) => ("page" in item ? item.page : []));
  if (node.hidden) {
    // Asking for the links brings Markdown pages along.
    for (const name of names) pageLink(name, context);
    return [];
  }
  const caption = node.caption ? [paragraph([strong([text(node.caption)])])] : [];
  if (items.length === 0) return caption;
  // `@contents` shows each page by its own title, and works at top level only.
  if (context.isNested || items.some((item) => item.title !== undefined || "url" in item)) {
    if ((node.maxdepth ?? 0) > 1)
      context.report("layout-dropped", node.at, "this toctree becomes a list of its entries, without their sections");
    return [...caption, list(items.map((item) => [paragraph(tocLink(item, node, context))]))];
  }
  return [...caption, ...outline(names, node.maxdepth ?? DEFAULT_DEPTH, context)];
}

/** `@contents` shows all of its pages side by side. So a page that has pages below it is a nested list of links. */
function outline(names: readonly string[], depth: number, context: Context): MdBlock[] {
  const seen = new Set([context.page.name, ...names]);
  const below = (name: string, levels: number): MdBlock[][] =>
    (levels > 1 ? (context.site.subpages.get(name) ?? []) : []).flatMap((inner) => {
      if (seen.has(inner)) return [];
      seen.add(inner);
      return [item(inner, below(inner, levels - 1))];
    });
  const item = (name: string, inner: MdBlock[][]): MdBlock[] => [
    paragraph([link(pageLink(name, context), pageTitle(name, context))]),
    ...(inner.length > 0 ? [list(inner)] : []),
  ];
  const runs: { files: string[]; items: MdBlock[][] }[] = [];
  for (const name of new Set(names)) {
    const inner = below(name, Math.min(depth, LIMITS.nestingDepth / 4));
    const kind = inner.length > 0 ? "items" : "files";
    if (!runs.at(-1)?.[kind].length) runs.push({ files: [], items: [] });
    if (kind === "items") runs.at(-1)?.items.push(item(name, inner));
    else runs.at(-1)?.files.push(pageLink(name, context));
  }
  return runs.map(({ files, items }) => (files.length > 0 ? contents(files, depth) : list(items)));
}

function tocLink(item: TocItem, { at }: Toctree, context: Context) {
  if ("url" in item) return linkToAddress(item.url, [text(item.title ?? item.url)], at, context);
  return [link(pageLink(item.page, context), item.title ? [text(item.title)] : pageTitle(item.page, context))];
}

export function pending({ directive, title, options, at }: Pending, context: Context): MdBlock[] {
  if (directive !== "contents") {
    context.report("layout-dropped", at, `the ${directive} directive has no effect in Markdown`);
    return [];
  }
  const caption = title ? [paragraph(highlighted(context.inlines(title.children)))] : [];
  if (context.isNested || context.options.docstring) {
    context.report("nearest-form", at, "a table of contents works at the top level of a page only, and is left out");
    return caption;
  }
  const asked = Number(options.depth);
  // A local table starts one level below the page's title.
  const depth = asked > 0 ? asked + Number("local" in options) : DEFAULT_DEPTH + 1;
  return [...caption, contents([pageLink(context.page.name, context)], depth)];
}
