import { FileError, UsageError } from "./errors.js";
import { GitIgnores } from "./git/ignore.js";
import { type Repository, readRepository } from "./git/repository.js";
import { isLitter } from "./litter.js";
import { startOf } from "./location.js";
import { ancestors, isInside, join } from "./paths.js";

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
  /** Like `list`, with the files that git ignores. */
  listAll?(folder: string): string[];
  /** Whether git would ignore a file at `path`, which need not exist. */
  isGitIgnored?(path: string): boolean;
  /** The git repository that `path` is in. */
  repository?(path: string): Repository | undefined;
  /** Whether `read` had to guess the file's encoding, so that its letters beyond ASCII may be wrong. */
  isEncodingGuessed?(path: string): boolean;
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

/** Every file below `folder`, whether git ignores it or not, sorted. */
export function listAll(files: Files, folder: string): string[] {
  return files.listAll?.(folder) ?? files.list(folder);
}

/** `Files` over texts in memory, by absolute path. `.gitignore` and the files of `.git` among them count as on a disk. */
export function memoryFiles(texts: Readonly<Record<string, string>>): Files {
  const paths = Object.keys(texts).sort();
  const textOf = (path: string) => (Object.hasOwn(texts, path) ? texts[path] : undefined);
  const exists = (folder: string) => paths.some((path) => isInside(folder, path));
  const repositoryOf = (path: string) => ancestors(path).find((folder) => exists(join(folder, ".git")));
  const ignoresAt = (path: string, named?: string) =>
    new GitIgnores(repositoryOf(path) ?? ancestors(path).at(-1) ?? path, { textOf }, named);
  const listAll = (folder: string) =>
    paths.filter(
      (path) => path !== folder && isInside(folder, path) && !/\/\.git(?:\/|$)/.test(path) && !isLitter(path),
    );
  return {
    kind: (path) => (textOf(path) !== undefined ? "file" : exists(path) ? "folder" : "missing"),
    read(path) {
      const text = textOf(path);
      if (text === undefined) throw new FileError("unreadable-file", startOf(path), "no such file");
      return text.replace(/^\uFEFF/, "");
    },
    list(folder) {
      const ignores = ignoresAt(folder, folder);
      return listAll(folder).filter((path) => !ignores.hasFile(path));
    },
    isIgnored: () => false,
    listAll,
    isGitIgnored: (path) => ignoresAt(path).hasFile(path),
    repository(path) {
      const root = repositoryOf(path);
      return root === undefined ? undefined : readRepository(root, { textOf });
    },
  };
}
