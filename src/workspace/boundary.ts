import { FileError } from "../core/errors.js";
import { startOf } from "../core/location.js";
import { isInside } from "../core/paths.js";
import { realEntry, realPath } from "./system.js";

// Git's own folder holds access tokens, and hooks that git runs. File systems take several spellings of its name.
const GIT_FOLDER = /(?:^|\/)(?:\.git[. ]*|git~1)(?:\/|$)/i;
const isInGitFolder = (path: string) => path.toLowerCase().includes("git") && GIT_FOLDER.test(path);

/** The folders that a run may read and write. */
export class Boundary {
  /** Real paths, in the order given. */
  readonly roots: readonly string[];

  constructor(folders: readonly string[]) {
    this.roots = [...new Set(folders.map((folder) => realPath(folder)))];
  }

  /** The root that holds a real path. */
  rootOf(real: string): string | undefined {
    return this.roots.find((root) => isInside(root, real) && !isInGitFolder(real.slice(root.length)));
  }

  /** Whether the entry at `path` itself is in bounds, with no symbolic link on the way to it. */
  holds(path: string): boolean {
    return realEntry(path) === path && this.rootOf(path) !== undefined;
  }

  allows(path: string): boolean {
    return this.rootOf(realPath(path)) !== undefined;
  }

  /** The real path that `path` leads to. Throws a `FileError` if that is out of bounds. */
  resolve(path: string, follow: (path: string) => string = realPath): string {
    const real = follow(path);
    if (this.rootOf(real) !== undefined) return real;
    const place = isInGitFolder(real) ? "in git's own folder" : "outside the repository";
    const message = real === path ? `the path is ${place}` : `a symbolic link leads to ${real}, ${place}`;
    throw new FileError("outside-repository", startOf(path), message);
  }
}
