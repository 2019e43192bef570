import ignore, { type Ignore } from "ignore";
import { dirname, isInside, join, relative } from "../paths.js";
import { GitFolder, type GitProbe } from "./folder.js";

interface IgnoreFile {
  folder: string;
  patterns: Ignore;
}

/** The patterns of the .gitignore files in one work tree, and of its info/exclude. */
export class GitIgnores {
  private readonly inForce = new Map<string, IgnoreFile[]>();
  private readonly folders = new Map<string, boolean>();

  /** The patterns that would exclude `named` or a folder above it do not count: whoever names it wants its files. */
  constructor(
    private readonly root: string,
    private readonly probe: GitProbe,
    private readonly named = root,
    private readonly userPatterns = "",
  ) {}

  hasFile(path: string): boolean {
    return this.hasFolder(dirname(path)) || this.matches(path, "");
  }

  hasFolder(path: string): boolean {
    if (path === this.named || !isInside(this.named, path)) return false;
    const isIgnored = this.folders.get(path) ?? (this.hasFolder(dirname(path)) || this.matches(path, "/"));
    this.folders.set(path, isIgnored);
    return isIgnored;
  }

  private matches(path: string, suffix: "" | "/"): boolean {
    if (path === this.root || !isInside(this.root, path)) return false;
    for (const { folder, patterns } of this.filesFor(dirname(path))) {
      const { ignored, unignored } = patterns.test(relative(folder, path) + suffix);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Nearest first, which is the order of precedence. */
  private filesFor(folder: string): IgnoreFile[] {
    const known = this.inForce.get(folder);
    if (known) return known;
    const outer =
      folder === this.root
        ? this.parse(folder, `${this.userPatterns}\n${new GitFolder(folder, this.probe).textOf("info/exclude")}`)
        : this.filesFor(dirname(folder));
    const files = [...this.parse(folder, this.probe.textOf(join(folder, ".gitignore"))), ...outer];
    this.inForce.set(folder, files);
    return files;
  }

  private parse(folder: string, text: string | undefined): IgnoreFile[] {
    if (!text?.trim()) return [];
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
    const isAbove = folder !== this.named && isInside(folder, this.named);
    return isAbove && patterns.ignores(`${relative(folder, this.named)}/`) ? [] : [{ folder, patterns }];
  }
}
