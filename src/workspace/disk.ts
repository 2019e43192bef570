import { type Diagnostic, reporter } from "../core/diagnostic.js";
import type { Files } from "../core/files.js";
import { GitIgnores } from "../core/git/ignore.js";
import { type Repository, readRepository } from "../core/git/repository.js";
import { LIMITS } from "../core/limits.js";
import { isLitter } from "../core/litter.js";
import { startOf } from "../core/location.js";
import { basename, dirname, isInside, join } from "../core/paths.js";
import type { Boundary } from "./boundary.js";
import { firstConflict } from "./conflict.js";
import { type Decoded, decode, FALLBACK } from "./encoding.js";
import { checkSize, type FileState, load, PLAIN_FILE_MODE } from "./file-state.js";
import { LastCommits } from "./git/last-commit.js";
import { userIgnorePatterns } from "./git/user-settings.js";
import { projectOf, repositoryOf } from "./project.js";
import { workspaceRules } from "./rules.js";
import { entryAt, realEntry, realPath, textOf } from "./system.js";
import { type Exclusions, walk } from "./walk.js";

type Kind = ReturnType<Files["kind"]>;

interface DiskSetup {
  /** Called as a text is read, with the number of those read before. */
  onRead?: (count: number) => void;
  isIgnored?: (path: string) => boolean;
  /** Bytes that take the place of the file at `path`, which need not exist. */
  overlay?: { path: string; bytes: Buffer };
}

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
  private readonly commits = new LastCommits();
  private readonly onRead: DiskSetup["onRead"];
  private readonly kinds = new Map<string, Kind>();
  private readonly realFolders = new Map<string, string>();
  private readonly listings = new Map<string, string[]>();

  constructor(
    readonly boundary: Boundary,
    { isIgnored = () => false, overlay, onRead }: DiskSetup = {},
  ) {
    this.isIgnored = (path) => isLitter(path) || isIgnored(path);
    this.overlay = overlay;
    this.onRead = onRead;
    if (overlay)
      this.states.set(overlay.path, { path: realPath(overlay.path), bytes: overlay.bytes, mode: PLAIN_FILE_MODE });
  }

  kind(path: string): Kind {
    if (path === this.overlay?.path) return "file";
    const kind = this.kinds.get(path) ?? this.look(path);
    this.kinds.set(path, kind);
    return kind;
  }

  read(path: string, declared?: string): string {
    const known = this.texts.get(path);
    if (known && known.declared === declared) return known.text;
    this.onRead?.(this.texts.size);
    const { bytes } = this.state(path, LIMITS.fileSize);
    checkSize(path, bytes.length, LIMITS.fileSize);
    const decoded = decode(path, bytes, declared, this.report);
    const conflict = this.isIgnored(path) ? undefined : firstConflict(path, decoded.text);
    if (conflict) this.report("merge-conflict", conflict, "the file holds the markers of an unresolved merge conflict");
    this.texts.set(path, { ...decoded, declared, hasConflict: conflict !== undefined });
    return decoded.text;
  }

  list(folder: string): string[] {
    const listing = this.listings.get(folder) ?? this.search(folder, this.exclusionsIn(folder));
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
    return ignores.hasFile(path) && !this.isCommitted(path);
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

  private look(path: string): Kind {
    const own = entryAt(path);
    const folder = dirname(path);
    const realFolder = this.realFolders.get(folder) ?? realPath(folder);
    this.realFolders.set(folder, realFolder);
    // Most paths are plain files, and many share a folder, so its links are followed only once.
    const real = own?.isFile() ? join(realFolder, basename(path)) : realPath(path);
    if (this.boundary.rootOf(real) === undefined) return "forbidden";
    const entry = own?.isFile() ? own : entryAt(real);
    if (entry) return entry.isDirectory() ? "folder" : "file";
    return this.overlay && isInside(path, this.overlay.path) ? "folder" : "missing";
  }

  /** As in git, a pattern of .gitignore does not apply to what is committed. */
  private exclusionsIn(folder: string): Exclusions {
    const patterns = new GitIgnores(projectOf(folder), { textOf }, folder);
    return {
      hasFile: (path) => patterns.hasFile(path) && !this.isCommitted(path),
      hasFolder: (path) => patterns.hasFolder(path) && !this.isCommitted(path),
    };
  }

  private isCommitted(path: string): boolean {
    return this.commits.has(realEntry(path));
  }

  private search(folder: string, ignores: Exclusions | undefined): string[] {
    const onSkip = (skipped: string, reason: string) => {
      if (!this.isIgnored(skipped)) this.report("skipped-folder", startOf(skipped), `not searched: ${reason}`);
    };
    const isOnDisk = this.kind(folder) === "folder" && entryAt(folder) !== undefined;
    const found = isOnDisk ? walk(folder, this.boundary, ignores, onSkip) : [];
    const extra = this.overlay?.path;
    return extra && extra !== folder && isInside(folder, extra) ? [...new Set([...found, extra])].sort() : found;
  }
}
