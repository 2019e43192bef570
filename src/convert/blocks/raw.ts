import { excerpt } from "../../core/excerpt.js";
import type { Location } from "../../core/location.js";
import type { Raw } from "../../rst/nodes.js";
import { findBuiltFile } from "../../sphinx/assets.js";
import { findPage } from "../../sphinx/toctree.js";
import type { Context } from "../context.js";
import { addAsset, builtLink } from "../inlines/files.js";
import { fence, type MdBlock } from "../mdast.js";
import { hidden } from "./unseen.js";

export function raw({ format, value, at }: Raw, context: Context): MdBlock[] {
  const formats = format.split(/\s+/).filter((name) => name === "html" || name === "latex");
  if (formats.length > 0)
    return formats.map((name) => fence(`@raw ${name}`, name === "html" ? relinked(value, at, context) : value));
  context.report("nearest-form", at, `Documenter has no raw ${format}, so it is kept as a comment`);
  return hidden({ value, at }, context);
}

/** A comment, the code of a script, a style sheet, or a tag. Only the last two can name files. */
const HTML_PART =
  /<!--.*?(?:-->|$)|(<script\b[^<>]*>).*?(?:<\/script>|$)|(<style\b.*?(?:<\/style>|$)|<[a-z][^<>]*>)/gis;
/** `src="a.png"`, `href=b.html` or `url(c.svg)`: what opens the address, and the address. */
const ADDRESS =
  /(\s(?:src|srcset|href|poster|data|data-src)\s*=\s*["']?|\burl\(\s*["']?)((?<=["'])[^"']+|[^\s"'<>)]+)/gi;
/** Another site, a place on this page, or a field of a template. */
const NOT_LOCAL = /^(?:[a-z][a-z\d+.-]*:|[/#?{$])/i;

/** Brings along the local files that the HTML uses, and points it at their places in the new site. */
function relinked(html: string, at: Location, context: Context): string {
  if (context.options.docstring) return html;
  const inTag = (tag: string) =>
    tag.replace(ADDRESS, (_, opening: string, value: string) => {
      const moved = (address: string) =>
        NOT_LOCAL.test(address.trim()) ? address : movedAddress(address.trim(), at, context);
      // "small.png 1x, large.png 2x"
      const isList = /srcset/i.test(opening) && !value.includes("data:");
      return (
        opening +
        (isList ? value.replace(/(?<=^|,)(\s*)([^\s,]+)/g, (_, gap, name) => gap + moved(name)) : moved(value))
      );
    });
  return html.replace(HTML_PART, (part, script?: string, tag?: string) =>
    script ? inTag(script) + part.slice(script.length) : tag ? inTag(tag) : part,
  );
}

function movedAddress(address: string, at: Location, context: Context): string {
  const { site, page } = context;
  const [, path = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(address) ?? [];
  const name = path.endsWith(".html") ? findPage(path, page.name, site.pageNames) : undefined;
  if (name !== undefined) return builtLink(site.fileOf(name), context) + rest;
  const file = findBuiltFile(path, page, site.project);
  if (file) return builtLink(addAsset(file, context), context) + rest;
  context.report("missing-file", at, `this HTML uses "${excerpt(address)}", which is not in the manual`);
  return address;
}
