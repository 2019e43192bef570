import type { Html, Image, Link, PhrasingContent } from "mdast";
import { htmlTokens, type OpenTag, writeTag } from "../../../src/commonmark/html.js";
import { replaceNodes } from "../../../src/commonmark/tree.js";
import { remark } from "../../../src/convert/mdast.js";
import { excerpt } from "../../../src/core/excerpt.js";
import { type Location, startOf } from "../../../src/core/location.js";
import type { SiteAddresses } from "./addresses.js";
import type { MarkdownPage, MarkdownSite, PageReport } from "./page.js";

const ADDRESS_ATTRIBUTES = new Set(["href", "src", "poster", "data", "srcset"]);
/** GitHub shows such an image only in its dark theme, in place of the one beside it. */
const DARK_ONLY = /#(?:gh-dark-mode-only|only-dark)$/;

/** Gives the links, the images and the raw HTML of a page their new addresses. */
export function convertLinks(
  page: MarkdownPage,
  site: MarkdownSite,
  addresses: SiteAddresses,
  report: PageReport,
): void {
  const inMarkdown = (node: Link | Image, at: Location): PhrasingContent[] => {
    const isEmbedded = node.type === "image";
    if (isEmbedded && DARK_ONLY.test(node.url)) {
      report("layout-dropped", at, "the image for the dark theme is left out");
      return [];
    }
    if (node.type === "link" && node.children.length === 0) return [];
    if (node.title) report("layout-dropped", at, `the tooltip "${excerpt(node.title)}" is left out`);
    const url = addresses.convert(node.url, { page, at, isEmbedded, isRaw: false });
    if (url !== undefined) return [{ ...node, url, title: null }];
    return node.type === "link"
      ? node.children
      : [remark(`Missing image: ${excerpt(node.url)}${node.alt ? `, ${node.alt}` : ""}`)];
  };

  const newAttributes = ({ name, attributes }: OpenTag, at: Location) =>
    [...attributes].flatMap(([key, value]): [string, string][] => {
      if (site.isOnGitHub && isRemovedByGitHub(key, value)) return [];
      if (!ADDRESS_ATTRIBUTES.has(key)) return [[key, value]];
      const isEmbedded = key !== "href" || name !== "a";
      const convert = (address: string) => addresses.convert(address, { page, at, isEmbedded, isRaw: true });
      // `a.png 1x, b.png 2x`
      const isList = key === "srcset" && !value.startsWith("data:");
      const converted = isList
        ? value.replace(/(?<=^|,)(\s*)([^\s,]+)/g, (_, gap, one) => gap + (convert(one) ?? one))
        : convert(value);
      return converted === undefined && !isEmbedded ? [] : [[key, converted ?? value]];
    });

  const inHtml = (node: Html, start: Location): Html => {
    let [value, offset, line] = ["", 0, start.line];
    for (const token of htmlTokens(node.value)) {
      if (token.kind !== "open") continue;
      const before = node.value.slice(offset, token.start);
      const written = node.value.slice(token.start, token.end);
      line += before.split("\n").length - 1;
      const attributes = newAttributes(token, { ...start, line });
      const isSame =
        attributes.length === token.attributes.size &&
        attributes.every(([key, one]) => token.attributes.get(key) === one);
      const isRemoved =
        (site.isOnGitHub && /^(?:link|meta|base|object|embed|form)$/.test(token.name)) ||
        DARK_ONLY.test(token.attributes.get("src") ?? "");
      value += before + (isRemoved ? "" : isSame ? written : writeTag(token.name, attributes, token.isSelfClosing));
      line += written.split("\n").length - 1;
      offset = token.end;
    }
    return { ...node, value: value + node.value.slice(offset) };
  };

  replaceNodes(page.tree, (node, parent) => {
    const at = node.data?.source ?? parent.data?.source ?? startOf(page.path);
    if (node.type === "html") return inHtml(node, at);
    return node.type === "link" || node.type === "image" ? inMarkdown(node, at) : undefined;
  });
}

function isRemovedByGitHub(attribute: string, value: string): boolean {
  return /^(?:on|style$|class$)/.test(attribute) || /^\s*javascript:/i.test(value);
}
