import type { Change } from "../core/change.js";
import { isInside, relative } from "../core/paths.js";
import { binaryPatch } from "./binary-patch.js";
import { hunks } from "./hunks.js";

interface FileVersion {
  path: string;
  bytes: Buffer;
  mode: number;
}

/** A file before and after. A new one has no `before`, and a deleted one no `after`. */
interface FilePatch {
  kind: Change["kind"];
  before?: FileVersion | undefined;
  after?: FileVersion | undefined;
}

// Here a string holds one byte in each character, so that every encoding passes through unchanged.
const BYTES = "latin1";
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const ESCAPES: Readonly<Record<string, string>> = { "\t": "t", "\n": "n", "\r": "r", '"': '"', "\\": "\\" };

/** A diff that `git apply` takes in `root`, and that gives exactly the bytes of each `after`. */
export function gitDiff(patches: readonly FilePatch[], root: string): Buffer {
  return Buffer.concat(patches.map((patch) => Buffer.from(fileDiff(reachable(patch, root), root), BYTES)));
}

/** Git cannot copy from outside the repository, so such a copy is a new file. */
function reachable(patch: FilePatch, root: string): FilePatch {
  const isForeign = patch.kind === "copy" && patch.before && !isInside(root, patch.before.path);
  return isForeign ? { kind: "create", after: patch.after } : patch;
}

function fileDiff({ kind, before, after }: FilePatch, root: string): string {
  const name = (prefix: string, file: FileVersion | undefined) =>
    file ? quoted(prefix + relative(root, file.path)) : "/dev/null";
  const { text, similarity } = content(
    before,
    after,
    `--- ${ended(name("a/", before))}\n+++ ${ended(name("b/", after))}\n`,
  );
  const header = [`diff --git ${name("a/", before ?? after)} ${name("b/", after ?? before)}`];
  if (after && !before) header.push(`new file mode ${gitMode(after)}`);
  if (before && !after) header.push(`deleted file mode ${gitMode(before)}`);
  if (kind === "rename" || kind === "copy") {
    header.push(`similarity index ${similarity}%`, `${kind} from ${name("", before)}`, `${kind} to ${name("", after)}`);
  }
  return `${header.join("\n")}\n${text}`;
}

function content(before: FileVersion | undefined, after: FileVersion | undefined, fileLines: string) {
  const [old = Buffer.alloc(0), current = Buffer.alloc(0)] = [before?.bytes, after?.bytes];
  if (old.equals(current)) return { text: "", similarity: 100 };
  if (old.includes(0) || current.includes(0)) return { text: binaryPatch(before?.bytes, after?.bytes), similarity: 0 };
  const { text, kept } = hunks(old.toString(BYTES), current.toString(BYTES));
  return { text: fileLines + text, similarity: Math.floor((100 * kept) / Math.max(old.length, current.length)) };
}

function gitMode({ mode }: FileVersion): string {
  if ((mode & FILE_TYPE) === SYMBOLIC_LINK) return "120000";
  return mode & 0o100 ? "100755" : "100644";
}

/** A name with anything but printable ASCII goes in quotes, with C's escapes. */
function quoted(name: string): string {
  const octal = (byte: string) => byte.charCodeAt(0).toString(8).padStart(3, "0");
  const escaped = Buffer.from(name)
    .toString(BYTES)
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${ESCAPES[byte] ?? octal(byte)}`);
  return escaped === name ? name : `"${escaped}"`;
}

/** A tab shows where a name with a space ends. */
function ended(name: string): string {
  return name.includes(" ") ? `${name}\t` : name;
}
