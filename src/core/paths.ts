import { posix } from "node:path";

// Inside the product every path is absolute and uses "/", on Windows too ("C:/pkg/doc").

export const { basename, extname } = posix;

/** A Windows drive or network share, which `posix` would take for a part of the path that ".." can leave. */
const VOLUME = /^(?:[A-Za-z]:|\/\/[^/]+\/[^/]+)(?=\/)/;
const ODD_PART = /\/\.?\.?(?:\/|$)/;

function volumeOf(path: string): string {
  return path.charAt(1) === ":" || path.startsWith("//") ? (VOLUME.exec(path)?.[0] ?? "") : "";
}

/** Whether the path starts at "/" and has no ".", ".." or empty part. Nearly all are so, and need no normalising. */
function isPlain(path: string): boolean {
  return path.startsWith("/") && !ODD_PART.test(path);
}

export function dirname(path: string): string {
  if (isPlain(path)) return path.slice(0, path.lastIndexOf("/")) || "/";
  const volume = volumeOf(path);
  return volume + posix.dirname(path.slice(volume.length));
}

export function join(first: string, ...rest: string[]): string {
  const joined = [first, ...rest].join("/");
  if (first !== "" && isPlain(joined)) return joined;
  const volume = volumeOf(first);
  return volume + posix.join(first.slice(volume.length), ...rest);
}

export function isAbsolute(path: string): boolean {
  return /^(?:[A-Za-z]:)?\//.test(path);
}

/** The way from `folder` to `path`. There is none to another volume, so that path stays whole. */
export function relative(folder: string, path: string): string {
  if (isPlain(path) && isPlain(folder) && isInside(folder, path)) return path.slice(folder.length + 1);
  if (volumeOf(folder) !== volumeOf(path)) return path;
  return posix.relative(`/${folder}`, `/${path}`);
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** `folder` and each folder above it, nearest first. */
export function ancestors(folder: string): string[] {
  const folders = [folder];
  for (let parent = dirname(folder); parent !== "." && parent !== folders.at(-1); parent = dirname(parent)) {
    folders.push(parent);
  }
  return folders;
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}

/** The deepest folder that holds all of `folders`. */
export function commonFolder(folders: readonly string[]): string {
  return ancestors(folders[0] ?? "/").find((outer) => folders.every((folder) => isInside(outer, folder))) ?? "/";
}
