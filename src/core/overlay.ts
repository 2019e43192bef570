import type { Change } from "./change.js";
import { type Files, listAll } from "./files.js";
import { ancestors, dirname, isInside } from "./paths.js";

export function withRead(files: Files, read: Files["read"]): Files {
  return {
    read,
    kind: (path) => files.kind(path),
    list: (folder) => files.list(folder),
    isIgnored: (path) => files.isIgnored(path),
    listAll: (folder) => listAll(files, folder),
    isGitIgnored: (path) => files.isGitIgnored?.(path) ?? false,
    repository: (path) => files.repository?.(path),
    isEncodingGuessed: (path) => files.isEncodingGuessed?.(path) ?? false,
  };
}

/** `files` as the edits among `changes` leave them, so that one codemod can build on another. */
export function afterEdits(files: Files, changes: readonly Change[]): Files {
  const texts = new Map(changes.flatMap((change) => (change.kind === "edit" ? [[change.path, change.text]] : [])));
  return withRead(files, (path, encoding) => texts.get(path) ?? files.read(path, encoding));
}

/** `files` with the new texts and copies among `changes` in place. What they remove is still there. */
export function afterWrites(files: Files, changes: readonly Change[]): Files {
  const written = new Map(changes.flatMap((change) => (change.kind === "delete" ? [] : [[change.path, change]])));
  const folders = new Set([...written.keys()].flatMap((path) => ancestors(dirname(path))));
  const withWritten = (folder: string, listed: readonly string[]) => {
    const added = [...written.keys()].filter((path) => path !== folder && isInside(folder, path));
    return [...new Set([...listed, ...added])].sort();
  };
  return {
    ...withRead(files, (path, encoding) => {
      const change = written.get(path);
      if (change && change.kind !== "copy" && change.text !== undefined) return change.text;
      return files.read((change && "from" in change && change.from) || path, encoding);
    }),
    kind(path) {
      const kind = written.has(path) ? "file" : files.kind(path);
      return kind === "missing" && folders.has(path) ? "folder" : kind;
    },
    list: (folder) => withWritten(folder, files.list(folder)),
    listAll: (folder) => withWritten(folder, listAll(files, folder)),
  };
}

/** `files`, adding each path that is read to `paths`. */
export function noteReads(files: Files, paths: Set<string>): Files {
  return withRead(files, (path, encoding) => {
    paths.add(path);
    return files.read(path, encoding);
  });
}

/** The last change to each file, which builds on the earlier ones. */
export function lastChanges(changes: readonly Change[]): Change[] {
  const lastEdits = new Map(changes.filter(({ kind }) => kind === "edit").map((edit) => [edit.path, edit]));
  return changes.filter((change) => change.kind !== "edit" || lastEdits.get(change.path) === change);
}
