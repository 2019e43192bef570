import type { Location } from "../../core/location.js";
import { basename, dirname, extname, isInside, relative } from "../../core/paths.js";
import type { Image } from "../../rst/nodes.js";
import { findAsset } from "../../sphinx/assets.js";
import { sourcePath } from "../../sphinx/project.js";
import type { Context } from "../context.js";
import { link, type Phrase, remark, text } from "../mdast.js";

/** What Documenter takes for the address of another site. All else must be a file of this one. */
export function isExternal(url: string): boolean {
  return /^[a-z][a-z+.-]*:\/\/|^mailto:/.test(url);
}

/** The link from the page being converted to a file of the site. */
export function siteLink(file: string, { site, page }: Context): string {
  const path = relative(dirname(site.fileOf(page.name)), file);
  return path.startsWith("@") ? `./${path}` : path;
}

/** The link to a file that the page names, which then comes along with it. Nothing if there is no such file. */
export function assetLink(name: string, context: Context): string | undefined {
  const { project } = context.site;
  const path = findAsset(name, context.page.path, project);
  if (!path) return undefined;
  // Documenter serves nothing from outside its source folder, and a link cannot hold every character.
  const below = relative(project.root, path);
  const file = (isInside(project.root, path) ? below : `assets/${below.replace(/^(?:\.\.\/)+/, "")}`).replace(
    /[#?%()]/g,
    "_",
  );
  context.assets.set(file, path);
  return siteLink(file, context);
}

export function reportMissing(what: string, name: string, at: Location, { site, page, report }: Context): void {
  const isForbidden = site.project.files.kind(sourcePath(name, page.path, site.project)) === "forbidden";
  report("missing-file", at, `the ${what} "${name}" ${isForbidden ? "is outside the repository" : "does not exist"}`);
}

export function image(node: Image, context: Context): Phrase[] {
  const { uri, alt = "", at } = node;
  const layout = (["width", "height", "scale", "align"] as const).filter((option) => node[option] !== undefined);
  if (layout.length > 0) context.report("layout-dropped", at, `an image cannot keep its ${layout.join(" and ")}`);
  const address = uri.replace(/^\/\//, "https://");
  const url = isExternal(address) || context.options.docstring ? address : assetLink(uri, context);
  if (url === undefined) {
    reportMissing("image", uri, at, context);
    return [remark(`Missing image: ${uri}${alt && `, ${alt}`}`)];
  }
  if (extname(url) !== ".pdf") return [{ type: "image", url, alt }];
  context.report("nearest-form", at, "a browser does not show a PDF as an image, so it is linked");
  return [link(url, [text(alt || basename(url))])];
}
