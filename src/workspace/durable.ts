import { closeSync, fchmodSync, fchownSync, fsync, fsyncSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { dirname } from "../core/paths.js";
import { entryAt, ifPossible } from "./system.js";

const PERMISSIONS = 0o7777;

interface NewFile {
  mode: number;
  /** The path of a file whose owner and mode it takes over. */
  model?: string | undefined;
}

/** Creates a file that will outlast a power cut. Several of these can wait for the disk side by side. */
export async function writeDurably(path: string, bytes: Buffer, { mode, model }: NewFile): Promise<void> {
  const file = create(path, mode);
  try {
    fill(file, bytes, model);
    await promisify(fsync)(file);
  } finally {
    closeSync(file);
  }
}

export function writeDurablySync(path: string, bytes: Buffer, { mode, model }: NewFile): void {
  const file = create(path, mode);
  try {
    fill(file, bytes, model);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function create(path: string, mode: number): number {
  mkdirSync(dirname(path), { recursive: true });
  return openSync(path, "wx", mode);
}

function fill(file: number, bytes: Buffer, model: string | undefined): void {
  writeFileSync(file, bytes);
  const owner = model === undefined ? undefined : entryAt(model);
  if (!owner?.isFile()) return;
  // Only root may give a file away, and some file systems have neither owners nor modes.
  ifPossible(() => fchownSync(file, owner.uid, owner.gid));
  ifPossible(() => fchmodSync(file, owner.mode & PERMISSIONS));
}
