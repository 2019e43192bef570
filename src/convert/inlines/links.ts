import { excerpt } from "../../core/excerpt.js";
import type { Location } from "../../core/location.js";
import { relative } from "../../core/paths.js";
import { plainText } from "../../markdown/text.js";
import type { Reference } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import { parseAddress } from "../../sphinx/addresses.js";
import { findAsset, findBuiltFile } from "../../sphinx/assets.js";
import type { Located } from "../../sphinx/inventory.js";
import type { Context } from "../context.js";
import { link, type Phrase, text } from "../mdast.js";
import { addAsset, assetLink, isExternal, reportMissing, siteLink } from "./files.js";
import { linkText } from "./link-text.js";

export function pageLink(name: string, context: Context): string {
  const { project } = context.site;
  const file = context.site.fileOf(name);
  const markdown = project.pages.has(name)
    ? undefined
    : project.markdown.find((path) => relative(project.root, path) === `${name}.md`);
  if (markdown) context.assets.set(file, markdown);
  return siteLink(file, context);
}

export function pageTitle(name: string, { site }: Pick<Context, "site">): Phrase[] {
  const section = site.project.pages.get(name)?.document.children.find((node) => node.type === "section");
  if (section) return linkText(section.title.children, site.project.config.smartDashes);
  return [text(site.markdownPages.titles.get(name) ?? name)];
}

/** `@ref` for a heading, else the page and its anchor. */
export function linkTo({ page, node }: Located, label: Phrase[], context: Context): Phrase[] {
  if (context.options.docstring) return label;
  const id = context.site.headings.get(node)?.id;
  const anchor = context.site.anchors.get(node);
  if (id !== undefined && !anchor) return [link(`@ref ${id}`, label)];
  return [link(pageLink(page.name, context) + (anchor ? `#${anchor}` : ""), label)];
}

export function reference(node: Reference, context: Context): Phrase[] {
  const { refuri, children, at } = node;
  // An address keeps its hyphens.
  const isBare = children[0]?.type === "text" && refuri?.replace(/^mailto:/, "") === textOf(children);
  const label = isBare ? [text(textOf(children))] : context.inlines(children);
  const target = context.site.targets.get(node);
  if (target) return linkTo(target, label, context);
  return refuri === undefined ? label : linkToAddress(refuri, label, at, context);
}

/** The start of an address that lacks its scheme: `//example.org`, `www.example.de` or `example.org/page`. */
const BARE_HOST = /^(?:\/\/|(?=www\.|[\w.-]+\.(?:com|org|net|edu|gov|io)(?:\/|$)))/;

export function linkToAddress(address: string, label: Phrase[], at: Location, context: Context): Phrase[] {
  // Authors carry the brackets of `text <url>`_ over to a target, where they spoil the address.
  const url = address.replace(/^<(.+)>$/, "$1").replace(/^[A-Za-z]+:/, (scheme) => scheme.toLowerCase());
  if (isExternal(url) || context.options.docstring) return [link(url, label)];
  const hasScheme = /^[a-z][a-z\d+.-]*:/.test(url);
  const local = !hasScheme
    ? localLink(url, at, context)
    : url.startsWith("data:")
      ? assetLink(url, context)
      : undefined;
  if (local !== undefined) return [link(local, label)];
  if (BARE_HOST.test(url)) return [link(url.replace(BARE_HOST, "https://"), label)];
  const isShown = label.map(plainText).join("") === address;
  if (!hasScheme) reportMissing("link's target", url, at, context);
  else if (!isShown)
    context.report("nearest-form", at, `Documenter takes "${excerpt(url)}" for a local file, so it is written as text`);
  return isShown ? label : [...label, text(` (${address})`)];
}

function localLink(url: string, at: Location, context: Context): string | undefined {
  const { site } = context;
  const { path, fragment, page } = parseAddress(url, context.page.name, site.pageNames);
  if (page === undefined) {
    const source = findAsset(path, context.page.path, site.project) ?? findBuiltFile(path, context.page, site.project);
    return source && siteLink(addAsset(source, context), context);
  }
  const file = pageLink(page, context);
  if (fragment === undefined) return file;
  // Only raw HTML, or a page that is Markdown already, can have an anchor that the index does not know.
  if (!site.project.pages.has(page) || site.inventory.htmlAnchors.has(`${page}#${fragment}`))
    return `${file}#${fragment}`;
  context.report("unresolved-reference", at, `there is no anchor "${fragment}", so the link leads to the page ${page}`);
  return file;
}
