import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { GitFolder } from "../../core/git/folder.js";
import { lazy } from "../../core/lazy.js";
import { basename, dirname, join, withoutExtension } from "../../core/paths.js";
import { repositoryOf } from "../project.js";
import { absolute, ifPossible, textOf } from "../system.js";
import { Pack } from "./pack.js";

const SHA1_DIGITS = 40;

/**
 * Tells which files the last commit of their repository holds. It reads git's files itself, because git would run
 * the filters and hooks that a repository configures. What cannot be read counts as not committed.
 */
export class LastCommits {
  private readonly commits = new Map<string, LastCommit>();

  has(path: string): boolean {
    return this.idOf(path) !== undefined;
  }

  /** Whether git can restore these bytes. It may have committed CRLF as LF. */
  holds(path: string, bytes: Buffer): boolean {
    const id = this.idOf(path);
    if (id === undefined) return false;
    const hash = (content: Buffer) =>
      createHash(id.length === SHA1_DIGITS ? "sha1" : "sha256")
        .update(`blob ${content.length}\0`)
        .update(content)
        .digest("hex");
    return hash(bytes) === id || hash(Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1")) === id;
  }

  private idOf(path: string): string | undefined {
    const root = repositoryOf(dirname(path));
    if (root === undefined) return undefined;
    const commit = this.commits.get(root) ?? new LastCommit(root);
    this.commits.set(root, commit);
    return ifPossible(() => commit.idOf(path));
  }
}

class LastCommit {
  private readonly git: GitFolder;
  private readonly trees = new Map<string, Map<string, string>>();
  /** A clone may borrow the objects of others. */
  private readonly stores = lazy(() => {
    const own = join(this.git.common, "objects");
    const borrowed = this.git.textOf("objects/info/alternates").match(/^[^#\n].*/gm) ?? [];
    return [own, ...borrowed.map((path) => absolute(own, path))];
  });
  private readonly packs = lazy(() =>
    this.stores().flatMap((store) =>
      (ifPossible(() => readdirSync(join(store, "pack"))) ?? [])
        .filter((name) => name.endsWith(".idx"))
        .map((name) => new Pack(join(store, "pack", withoutExtension(name)))),
    ),
  );

  constructor(private readonly root: string) {
    this.git = new GitFolder(root, { textOf });
  }

  idOf(path: string): string | undefined {
    if (path !== this.root) return this.entriesOf(dirname(path)).get(basename(path));
    return /^tree (\w+)/.exec(this.read(this.git.commitOf("HEAD"))?.toString() ?? "")?.[1];
  }

  /** Each entry of a tree is its mode, a space, its name, a zero byte and its id. */
  private entriesOf(folder: string): Map<string, string> {
    const known = this.trees.get(folder);
    if (known) return known;
    const entries = new Map<string, string>();
    const id = this.idOf(folder) ?? "";
    const tree = this.read(id) ?? Buffer.alloc(0);
    for (let start = 0, end = tree.indexOf(0); end >= 0; end = tree.indexOf(0, start)) {
      const name = tree.toString("utf8", tree.indexOf(" ", start) + 1, end);
      start = end + 1 + id.length / 2;
      entries.set(name, tree.toString("hex", end + 1, start));
    }
    this.trees.set(folder, entries);
    return entries;
  }

  private read(id: string | undefined): Buffer | undefined {
    if (!id) return undefined;
    const loose = this.stores()
      .map((store) => join(store, id.slice(0, 2), id.slice(2)))
      .find(existsSync);
    if (loose) {
      const bytes = inflateSync(readFileSync(loose));
      return bytes.subarray(bytes.indexOf(0) + 1);
    }
    for (const pack of this.packs()) {
      const bytes = pack.read(Buffer.from(id, "hex"));
      if (bytes) return bytes;
    }
    return undefined;
  }
}
