import type { Location } from "../../core/location.js";
import { relative } from "../../core/paths.js";
import { plainText } from "../../markdown/text.js";
import type { Reference } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { Located } from "../../sphinx/inventory.js";
import { findPage } from "../../sphinx/toctree.js";
import type { Context } from "../context.js";
import { link, type Phrase, text } from "../mdast.js";
import { assetLink, isExternal, reportMissing, siteLink } from "./files.js";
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

export function pageTitle(name: string, { site }: Context): Phrase[] {
  const section = site.project.pages.get(name)?.document.children.find((node) => node.type === "section");
  if (section) return linkText(section.title.children, site.project.config.smartDashes);
  return [text(site.markdownPages.titles.get(name) ?? name)];
}

/** `@ref` for a heading, else the page and its anchor. */
export function linkTo({ page, node }: Located, label: Phrase[], context: Context): Phrase[] {
  if (context.options.docstring) return label;
  const id = context.site.headings.get(node)?.id;
  if (id !== undefined) return [link(`@ref ${id}`, label)];
  const anchor = context.site.anchors.get(node);
  return [link(pageLink(page.name, context) + (anchor ? `#${anchor}` : ""), label)];
}

export function reference(node: Reference, context: Context): Phrase[] {
  const { refuri, children, at } = node;
  // An address keeps its hyphens.
  const isBare = refuri !== undefined && refuri.replace(/^mailto:/, "") === textOf(children);
  const label = isBare ? [text(textOf(children))] : context.inlines(children);
  if (refuri !== undefined) return linkToAddress(refuri, label, at, context);
  const target = context.site.targets.get(node);
  return target ? linkTo(target, label, context) : label;
}

const BARE_HOST = /^(?:\/\/|(?=www\.|[\w.-]+\.(?:com|org|net|edu|gov|io)(?:\/|$)))/;

export function linkToAddress(address: string, label: Phrase[], at: Location, context: Context): Phrase[] {
  const url = address.replace(/^[A-Za-z]+:/, (scheme) => scheme.toLowerCase());
  if (isExternal(url) || context.options.docstring) return [link(url, label)];
  const hasScheme = /^[a-z][a-z\d+.-]*:/.test(url);
  const local = hasScheme ? undefined : localLink(url, context);
  if (local !== undefined) return [link(local, label)];
  if (BARE_HOST.test(url)) return [link(url.replace(BARE_HOST, "https://"), label)];
  const isShown = label.map(plainText).join("") === address;
  if (!hasScheme) reportMissing("link's target", url, at, context);
  else if (!isShown)
    context.report("nearest-form", at, `Documenter takes "${url}" for a local file, so it is written as text`);
  return isShown ? label : [...label, text(` (${address})`)];
}

/** Authors also link to the HTML that Sphinx builds, with Sphinx's anchors. */
function localLink(url: string, context: Context): string | undefined {
  const { site, page } = context;
  const [, path = "", fragment] = /^([^#]*)(?:#(.*))?$/s.exec(url) ?? [];
  const isPage = !/\.\w+$/.test(path) || /\.(?:html?|rst|md)$/i.test(path);
  const name =
    path === "" ? page.name : isPage ? findPage(path.replace(/\/$/, ""), page.name, site.pageNames) : undefined;
  if (name === undefined) return assetLink(path, context);
  const anchor = fragment && site.anchorForSphinxId(name, fragment);
  return pageLink(name, context) + (fragment ? `#${anchor ?? fragment}` : "");
}
