import { readFileSync, statSync } from "node:fs";
import { FileError } from "../core/errors.js";
import { startOf } from "../core/location.js";
import { causeOf } from "./system.js";

/** A file's content at one moment. */
export interface FileState {
  /** The real path. */
  path: string;
  bytes: Buffer;
  mode: number;
}

export const PLAIN_FILE_MODE = 0o100644;

export function load(path: string, real: string, maxSize: number): FileState {
  try {
    const stats = statSync(real);
    // Reading a pipe or a device may never end.
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    checkSize(path, stats.size, maxSize);
    return { path: real, bytes: readFileSync(real), mode: stats.mode };
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError("unreadable-file", startOf(path), `cannot read the file: ${causeOf(error)}`);
  }
}

export function checkSize(path: string, size: number, maxSize: number): void {
  if (size <= maxSize) return;
  throw new FileError("limit-exceeded", startOf(path), `the file is larger than the limit of ${maxSize / 2 ** 20} MiB`);
}
