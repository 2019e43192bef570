import type { Location } from "../../core/location.js";
import { dirname, join, relative } from "../../core/paths.js";
import type { Image, Inline } from "../../rst/nodes.js";
import { textOf } from "../../rst/tree.js";
import type { Xref } from "../nodes.js";
import type { MystPassage } from "./passage.js";

const SCHEME = /^[a-z][a-z\d+.-]*:|^\/\//i;
/** MyST's own schemes: `project:page.md#label`, `path:data.csv` and `inv:python#print`. */
const MYST_SCHEME = /^(project|path|inv):(.*)$/s;

function decoded(address: string): string {
  try {
    return decodeURI(address);
  } catch {
    return address;
  }
}

/** A path that is written from an included file, as the page would write it. */
function fromPage(path: string, at: Location, { parser }: MystPassage): string {
  if (/^[/#]/.test(path)) return path;
  return relative(dirname(parser.document.at.file), join(dirname(at.file), path));
}

export function readImage(url: string, alt: string | null | undefined, at: Location, passage: MystPassage): Image {
  const path = decoded(url);
  const local = passage.page.inclusion.relativeImages ? fromPage(path, at, passage) : path;
  return { type: "image", at, uri: SCHEME.test(url) ? url : local, ...(alt && { alt }) };
}

/** A link to another site, a page, a heading, a label or a file. Without text it takes its target's title. */
export function readLink(url: string, children: Inline[], at: Location, passage: MystPassage): Inline[] {
  const [, scheme, rest = url] = MYST_SCHEME.exec(url) ?? [];
  if (!scheme && SCHEME.test(url)) return [outsideLink(url, children, at, passage)];
  const { relativeDocs } = passage.page.inclusion;
  const written = decoded(rest);
  const address =
    relativeDocs !== undefined && written.startsWith(relativeDocs) ? fromPage(written, at, passage) : written;
  const explicit = children.length > 0 && !(scheme && textOf(children) === url);
  if (explicit && scheme !== "inv") return [{ type: "reference", at, refuri: address, children }];

  const [path = "", fragment] = address.split("#", 2);
  const target = fragment || path;
  const kind: Xref["kind"] = scheme === "path" ? "download" : fragment && scheme !== "inv" ? "ref" : "any";
  const value = explicit ? textOf(children) : target;
  return [{ type: "pending_xref", at, kind, target, value, explicit, ...(kind === "ref" && { address }) }];
}

/** `scheme://netloc/path?query#fragment`, with MyST's names for the parts. */
const URL_PARTS =
  /^(?<uri>(?<scheme>[^:]*):(?:\/\/(?<netloc>[^/?#]*))?(?<path>[^?#]*)\??(?<query>[^#]*)#?(?<fragment>.*))$/s;

/** A link to another site, whose scheme may be a short form that `myst_url_schemes` defines. */
function outsideLink(url: string, children: Inline[], at: Location, { page }: MystPassage): Inline {
  const parts = URL_PARTS.exec(url)?.groups ?? {};
  const form = page.settings.urlSchemes.get(parts.scheme ?? "");
  const filled = (template: string) => template.replace(/\{\{\s*(\w+)\s*\}\}/g, (_, name: string) => parts[name] ?? "");
  const refuri = form ? filled(form.url) : url;
  if (children.length > 0 && textOf(children) !== url) return { type: "reference", at, refuri, children };
  const title: Inline = { type: "text", at, value: form?.title === undefined ? url : filled(form.title) };
  return { type: "reference", at, refuri, children: children.length > 0 && !form ? children : [title] };
}
