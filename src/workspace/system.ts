import { existsSync, lstatSync, readFileSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import { resolve, sep } from "node:path";
import { basename, dirname, join } from "../core/paths.js";

const MAX_LINK_HOPS = 40;

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way",
  EFBIG: "the file is too large",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a file is where a folder should be",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Why something failed, in words for a user. */
export function causeOf(error: unknown): string {
  return CAUSES[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

/** The result of asking the system something, or undefined if it refuses. */
export function ifPossible<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

/** A path as the user or the system spells it, made absolute and with "/". */
export function absolute(folder: string, path: string): string {
  // Windows takes a drive's letter in either case, and gives real paths with a capital.
  return withSlashes(resolve(folder, path)).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** What is at `path` itself, without following a link there. */
export function entryAt(path: string): Stats | undefined {
  return ifPossible(() => lstatSync(path, { throwIfNoEntry: false }));
}

/** Where `path` leads through all symbolic links, even if nothing is there yet. */
export function realPath(path: string, hops = 0): string {
  // Asking is much quicker than catching the error.
  const real = existsSync(path) ? ifPossible(() => realpathSync.native(path)) : undefined;
  if (real !== undefined) return withSlashes(real);
  const parent = dirname(path);
  if (parent === path || parent === ".") return path;
  const entry = join(realPath(parent, hops), basename(path));
  if (hops >= MAX_LINK_HOPS || !entryAt(entry)?.isSymbolicLink()) return entry;
  return realPath(absolute(dirname(entry), readlinkSync(entry)), hops + 1);
}

/** Like `realPath`, but a link at `path` itself is not followed. */
export function realEntry(path: string): string {
  return join(realPath(dirname(path)), basename(path));
}

export function isFolder(path: string): boolean {
  return entryAt(realPath(path))?.isDirectory() ?? false;
}

/** The text of a plain file. A link is not followed: it may lead anywhere. */
export function textOf(path: string): string | undefined {
  return entryAt(path)?.isFile() ? ifPossible(() => readFileSync(path, "utf8")) : undefined;
}

/** A file's bytes, or the target of a symbolic link, as git has them. */
export function contentOf(path: string): Buffer {
  return entryAt(path)?.isSymbolicLink() ? readlinkSync(path, "buffer") : readFileSync(path);
}
