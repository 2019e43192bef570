import { readFileSync, statSync } from "node:fs";
import { type Diagnostic, reporter } from "../core/diagnostic.js";
import { FileError } from "../core/errors.js";
import type { Files } from "../core/files.js";
import { GitIgnores } from "../core/git/ignore.js";
import { type Repository, readRepository } from "../core/git/repository.js";
import { LIMITS } from "../core/limits.js";
import { isLitter } from "../core/litter.js";
import { startOf } from "../core/location.js";
import { isInside } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { firstConflict } from "./conflict.js";
import { type Decoded, decode, FALLBACK } from "./encoding.js";
import { userIgnorePatterns } from "./git/user-settings.js";
import { projectOf, repositoryOf } from "./project.js";
import { workspaceRules } from "./rules.js";
import { causeOf, entryAt, realPath, textOf } from "./system.js";
import { walk } from "./walk.js";

/** A file's content at one moment. */
export interface FileState {
  /** The real path. */
  path: string;
  bytes: Buffer;
  mode: number;
}

interface DiskSetup {
  isIgnored?: (path: string) => boolean;
  /** Bytes that take the place of the file at `path`, which need not exist. */
  overlay?: { path: string; bytes: Buffer };
}

export const PLAIN_FILE_MODE = 0o100644;

/** `Files` on the disk. It remembers what it read, so that changes are planned against just those bytes. */
export class Disk implements Files {
  /** Warnings about how files were found and read. */
  readonly diagnostics: Diagnostic[] = [];
  readonly isIgnored: (path: string) => boolean;
  private readonly report = reporter(workspaceRules, this.diagnostics);
  private readonly overlay: DiskSetup["overlay"];
  private readonly states = new Map<string, FileState>();
  private readonly texts = new Map<string, Decoded & { declared: string | undefined; hasConflict: boolean }>();
  private readonly gitIgnores = new Map<string, GitIgnores>();
  private readonly listings = new Map<string, string[]>();

  constructor(
    readonly boundary: Boundary,
    { isIgnored = () => false, overlay }: DiskSetup = {},
  ) {
    this.isIgnored = (path) => isLitter(path) || isIgnored(path);
    this.overlay = overlay;
    if (overlay)
      this.states.set(overlay.path, { path: realPath(overlay.path), bytes: overlay.bytes, mode: PLAIN_FILE_MODE });
  }

  kind(path: string): ReturnType<Files["kind"]> {
    if (path === this.overlay?.path) return "file";
    const real = realPath(path);
    if (this.boundary.rootOf(real) === undefined) return "forbidden";
    const entry = entryAt(real);
    if (entry) return entry.isDirectory() ? "folder" : "file";
    return this.overlay && isInside(path, this.overlay.path) ? "folder" : "missing";
  }

  read(path: string, declared?: string): string {
    const known = this.texts.get(path);
    if (known && known.declared === declared) return known.text;
    const { bytes } = this.state(path, LIMITS.fileSize);
    checkSize(path, bytes.length, LIMITS.fileSize);
    const decoded = decode(path, bytes, declared, this.report);
    const conflict = this.isIgnored(path) ? undefined : firstConflict(path, decoded.text);
    if (conflict) this.report("merge-conflict", conflict, "the file holds the markers of an unresolved merge conflict");
    this.texts.set(path, { ...decoded, declared, hasConflict: conflict !== undefined });
    return decoded.text;
  }

  list(folder: string): string[] {
    const listing =
      this.listings.get(folder) ?? this.search(folder, new GitIgnores(projectOf(folder), { textOf }, folder));
    this.listings.set(folder, listing);
    return [...listing];
  }

  listAll(folder: string): string[] {
    return this.search(folder, undefined);
  }

  isGitIgnored(path: string): boolean {
    const root = projectOf(path);
    const ignores = this.gitIgnores.get(root) ?? new GitIgnores(root, { textOf }, root, userIgnorePatterns());
    this.gitIgnores.set(root, ignores);
    return ignores.hasFile(path);
  }

  repository(path: string): Repository | undefined {
    const root = repositoryOf(path);
    return root === undefined ? undefined : readRepository(root, { textOf });
  }

  isEncodingGuessed(path: string): boolean {
    return this.texts.get(path)?.encoding === FALLBACK;
  }

  hasConflict(path: string): boolean {
    return this.texts.get(path)?.hasConflict ?? false;
  }

  /** The text of a file that has been read. */
  decoded(path: string): Decoded | undefined {
    return this.texts.get(path);
  }

  /** The file as it was when first looked at. Throws a `FileError`. */
  state(path: string, maxSize = Number.POSITIVE_INFINITY): FileState {
    const state = this.states.get(path) ?? load(path, this.boundary.resolve(path), maxSize);
    this.states.set(path, state);
    return state;
  }

  private search(folder: string, ignores: GitIgnores | undefined): string[] {
    const onSkip = (skipped: string, reason: string) => {
      if (!this.isIgnored(skipped)) this.report("skipped-folder", startOf(skipped), `not searched: ${reason}`);
    };
    const isOnDisk = this.kind(folder) === "folder" && entryAt(folder) !== undefined;
    const found = isOnDisk ? walk(folder, this.boundary, ignores, onSkip) : [];
    const extra = this.overlay?.path;
    return extra && extra !== folder && isInside(folder, extra) ? [...new Set([...found, extra])].sort() : found;
  }
}

function load(path: string, real: string, maxSize: number): FileState {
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

function checkSize(path: string, size: number, maxSize: number): void {
  if (size <= maxSize) return;
  throw new FileError("limit-exceeded", startOf(path), `the file is larger than the limit of ${maxSize / 2 ** 20} MiB`);
}
