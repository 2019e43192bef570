import { GitIgnores } from "../core/git/ignore.js";
import type { Boundary } from "./boundary.js";
import { entryAt, realEntry, realPath, textOf } from "./system.js";
import { walk } from "./walk.js";

/** Those of `paths` whose removal would leave a symbolic link dangling, each with one such link. */
export function linksTo(paths: readonly string[], boundary: Boundary): Map<string, string> {
  const byEntry = new Map(paths.map((path) => [realEntry(path), path]));
  const roots = new Set([...byEntry.keys()].flatMap((path) => boundary.rootOf(path) ?? []));
  const links = [...roots]
    .flatMap((root) => walk(root, boundary, new GitIgnores(root, { textOf }), () => {}))
    .filter((path) => entryAt(path)?.isSymbolicLink() && !byEntry.has(realEntry(path)));
  return new Map(
    links.flatMap((link) => {
      const target = byEntry.get(realPath(link));
      return target === undefined ? [] : [[target, link] as const];
    }),
  );
}
