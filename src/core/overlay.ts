import type { Change } from "./change.js";
import type { Files } from "./files.js";

export function withRead(files: Files, read: Files["read"]): Files {
  return {
    read,
    kind: (path) => files.kind(path),
    list: (folder) => files.list(folder),
    isIgnored: (path) => files.isIgnored(path),
  };
}

/** `files` as the edits among `changes` leave them, so that one codemod can build on another. */
export function afterEdits(files: Files, changes: readonly Change[]): Files {
  const texts = new Map(changes.flatMap((change) => (change.kind === "edit" ? [[change.path, change.text]] : [])));
  return withRead(files, (path, encoding) => texts.get(path) ?? files.read(path, encoding));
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
