import { extname } from "../core/paths.js";
import { type Project, sourcePath } from "./project.js";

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
