import { isAbsolute, join } from "../paths.js";

/** As much of a disk as it takes to read git's own files. */
export interface GitProbe {
  /** A file's text, or nothing if it cannot be read. */
  textOf(path: string): string | undefined;
}

const BRANCHES = "refs/heads/";
const MAX_SYMBOLIC_HOPS = 5;

/** Where git keeps the data of the work tree at `root`, and the references that it holds. */
export class GitFolder {
  /** Holds HEAD. In a linked work tree or a submodule, `.git` is a file that names it. */
  private readonly own: string;
  /** Holds the configuration, the branches and the objects, which linked work trees share. */
  readonly common: string;

  constructor(
    root: string,
    private readonly probe: GitProbe,
  ) {
    const follow = (folder: string, path: string) => (isAbsolute(path) ? join(path) : join(folder, path));
    this.own = follow(root, /^gitdir: (.+)/.exec(probe.textOf(join(root, ".git")) ?? "")?.[1] ?? ".git");
    this.common = follow(this.own, probe.textOf(join(this.own, "commondir"))?.trim() ?? ".");
  }

  textOf(name: string): string {
    return this.probe.textOf(join(name === "HEAD" ? this.own : this.common, name)) ?? "";
  }

  /** The reference that `name` stands for, as HEAD stands for refs/heads/main. */
  target(name: string): string | undefined {
    return /^ref: (refs\/\S+)/.exec(this.textOf(name))?.[1];
  }

  /** The commit that a reference names. A branch without commits has none. */
  commitOf(name: string, hops = 0): string | undefined {
    const target = this.target(name);
    if (target) return hops < MAX_SYMBOLIC_HOPS ? this.commitOf(target, hops + 1) : undefined;
    const isItsLine = (line: string) => line.endsWith(` ${name}`);
    const line = this.textOf(name) || this.textOf("packed-refs").split(/\r?\n/).find(isItsLine);
    return /^[\da-f]{40,64}/.exec(line ?? "")?.[0];
  }

  currentBranch(): string | undefined {
    const branch = this.target("HEAD")?.slice(BRANCHES.length);
    // A repository that keeps its references in a binary table has this in HEAD.
    return branch === ".invalid" ? undefined : branch;
  }
}
