import { FileError, UsageError } from "./errors.js";
import { startOf } from "./location.js";
import { isInside } from "./paths.js";

/** A codemod's read-only view of the disk. */
export interface Files {
  /** What is at `path`. A path outside the repository, by a symbolic link too, is "forbidden". */
  kind(path: string): "file" | "folder" | "missing" | "forbidden";
  /**
   * The decoded text, without a byte-order mark and with its line ends as they are. `encoding` is the one
   * that the project declares, by Python's name for it. Throws a `FileError`.
   */
  read(path: string, encoding?: string): string;
  /** Every file below `folder` that git does not ignore, sorted. */
  list(folder: string): string[];
  /** Whether the user asked to leave this file alone. It may still be read. */
  isIgnored(path: string): boolean;
}

export interface CodemodOptions {
  /** Called as each file is taken up. */
  onProgress?: (path: string, done: number, total: number) => void;
}

/** The files among and below `paths` that `isWanted` accepts, each once. */
export function selectFiles(paths: readonly string[], files: Files, isWanted: (path: string) => boolean): string[] {
  const found = paths.flatMap((path) => {
    const kind = files.kind(path);
    if (kind === "missing") throw new UsageError(`${path}: no such file or folder`);
    return kind === "folder" ? files.list(path) : [path];
  });
  return [...new Set(found)].filter((path) => isWanted(path) && !files.isIgnored(path));
}

/** `Files` over texts in memory, by absolute path. */
export function memoryFiles(texts: Readonly<Record<string, string>>): Files {
  const paths = Object.keys(texts).sort();
  const list = (folder: string) => paths.filter((path) => path !== folder && isInside(folder, path));
  return {
    kind: (path) => (Object.hasOwn(texts, path) ? "file" : list(path).length > 0 ? "folder" : "missing"),
    read(path) {
      const text = Object.hasOwn(texts, path) ? texts[path] : undefined;
      if (text === undefined) throw new FileError("unreadable-file", startOf(path), "no such file");
      return text.replace(/^\uFEFF/, "");
    },
    list,
    isIgnored: () => false,
  };
}
