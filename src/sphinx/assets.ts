import { basename, dirname, extname, join } from "../core/paths.js";
import { type Page, type Project, sourcePath } from "./project.js";

// In the order in which Sphinx's HTML builder prefers them.
const IMAGE_TYPES = [".svg", ".png", ".gif", ".jpg", ".jpeg", ".webp", ".pdf"];

/** The file that a page means by `name`, which may end in `.*`. */
export function findAsset(name: string, pagePath: string, project: Project): string | undefined {
  const names = extname(name) === ".*" ? IMAGE_TYPES.map((type) => name.slice(0, -2) + type) : [name];
  const paths = names.map((candidate) => sourcePath(candidate, pagePath, project));
  return (
    paths.find((path) => project.files.kind(path) === "file") ??
    paths.map((path) => filesByLooseName(project).get(looseName(path))).find(Boolean)
  );
}

/** The source of a file of Sphinx's HTML site, by its address from `page`. */
export function findBuiltFile(address: string, page: Page, project: Project): string | undefined {
  const { root, config, files } = project;
  const built = join(dirname(page.name), address);
  const folders = (setting: string) => [config.settings.get(setting)].flat().filter((name) => typeof name === "string");
  // Sphinx copies the content of each listed folder, or the listed file itself.
  const copiedFrom = (setting: string, name: string) =>
    folders(setting).flatMap((listed) => [join(listed, name), ...(basename(listed) === name ? [listed] : [])]);
  const [, kind, name = ""] = /^(_static|_images|_downloads)\/(.+)$/.exec(built) ?? [];
  const candidates = [
    ...(kind === "_static" ? copiedFrom("html_static_path", name) : []),
    ...copiedFrom("html_extra_path", built),
    built,
  ];
  const found = candidates.map((candidate) => findAsset(`/${candidate}`, page.path, project)).find(Boolean);
  if (found || !kind || kind === "_static") return found;
  // Images and downloads come from anywhere in the manual, under their own names.
  return files.list(root).find((path) => basename(path) === basename(name) && !path.includes("/_build/"));
}

/** docutils drops the spaces in an address, and the author's disk may have ignored case and the form of accents. */
function looseName(path: string): string {
  return path
    .replace(/%20|\s/g, "")
    .normalize("NFC")
    .toLowerCase();
}

const listings = new WeakMap<Project, Map<string, string>>();

function filesByLooseName(project: Project): Map<string, string> {
  const { files, root } = project;
  let listing = listings.get(project);
  if (!listing) {
    const paths = files.kind(root) === "folder" ? files.list(root) : [];
    listing = new Map(paths.filter((path) => files.kind(path) === "file").map((path) => [looseName(path), path]));
    listings.set(project, listing);
  }
  return listing;
}
