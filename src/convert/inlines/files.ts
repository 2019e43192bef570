import { excerpt } from "../../core/excerpt.js";
import type { Location } from "../../core/location.js";
import { basename, dirname, extname, isInside, relative } from "../../core/paths.js";
import type { Image } from "../../rst/nodes.js";
import { findAsset } from "../../sphinx/assets.js";
import { sourcePath } from "../../sphinx/project.js";
import type { Context } from "../context.js";
import { link, type Phrase, remark, text } from "../mdast.js";
import { linkableName } from "../site/page-files.js";
import { embeddedFile } from "./embedded.js";

/** What Documenter takes for the address of another site. All else must be a file of this one. */
export function isExternal(url: string): boolean {
  return /^[a-z][a-z+.-]*:\/\/|^mailto:/.test(url);
}

/** The link from the page being converted to a file of the site. */
export function siteLink(file: string, { site, page }: Context): string {
  const path = relative(dirname(site.fileOf(page.name)), file);
  return path.startsWith("@") ? `./${path}` : path;
}

/** The address of a page or a file of the site, as the browser needs it on the page being converted. */
export function builtLink(file: string, { site, page, options }: Context): string {
  const built = (path: string) =>
    path.replace(/(?:(?<=^|\/)index)?\.md$/, (end) =>
      end === ".md" && options.prettyUrls ? "/index.html" : end.replace(".md", ".html"),
    );
  return relative(dirname(built(site.fileOf(page.name))), built(file));
}

/** Makes a file come along with the page, and gives its path in the site. */
export function addAsset(path: string, { site: { project }, assets }: Context): string {
  // Documenter serves nothing from outside its source folder, and a link cannot hold every character.
  const below = relative(project.root, path);
  const wanted = isInside(project.root, path) ? below : `assets/${below.replace(/^(?:\.\.\/)+/, "")}`;
  const file = linkableName(wanted).replace(/[()]/g, "_");
  assets.set(file, path);
  return file;
}

/** The link to a file that the page names or embeds. Nothing if there is no such file. */
export function assetLink(name: string, context: Context): string | undefined {
  const path = name.startsWith("data:") ? undefined : findAsset(name, context.page.path, context.site.project);
  const file = path
    ? addAsset(path, context)
    : embeddedFile(name, context.site.fileOf(context.page.name), context.embedded);
  return file && siteLink(file, context);
}

export function reportMissing(what: string, name: string, at: Location, { site, page, report }: Context): void {
  const isForbidden =
    !name.startsWith("data:") && site.project.files.kind(sourcePath(name, page.path, site.project)) === "forbidden";
  report(
    "missing-file",
    at,
    `the ${what} "${excerpt(name)}" ${isForbidden ? "is outside the repository" : "does not exist"}`,
  );
}

export function image(node: Image, context: Context): Phrase[] {
  const { uri, alt = "", at } = node;
  const layout = (["width", "height", "scale", "align"] as const).filter((option) => node[option] !== undefined);
  if (layout.length > 0) context.report("layout-dropped", at, `an image cannot keep its ${layout.join(" and ")}`);
  const address = uri.replace(/^\/\//, "https://");
  const url = isExternal(address) || context.options.docstring ? address : assetLink(uri, context);
  if (url === undefined) {
    reportMissing("image", uri, at, context);
    return [remark(`Missing image: ${excerpt(uri)}${alt && `, ${alt}`}`)];
  }
  if (extname(url) !== ".pdf") return [{ type: "image", url, alt }];
  context.report("nearest-form", at, "a browser does not show a PDF as an image, so it is linked");
  return [link(url, [text(alt || basename(url))])];
}
