import { closeSync, fchmodSync, fchownSync, fsync, fsyncSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { dirname } from "../core/paths.js";
import { entryAt, ifPossible } from "./system.js";

const PERMISSIONS = 0o7777;

interface NewFile {
  mode: number;
  /** The path of a file whose owner and mode it takes over. */
  model?: string | undefined;
  /** No other file is written meanwhile, so it is not worth starting a thread to wait for the disk. */
  isAlone: boolean;
}

/** Creates a file that will outlast a power cut. */
export async function writeDurably(path: string, bytes: Buffer, { mode, model, isAlone }: NewFile): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(path, "wx", mode);
  try {
    writeFileSync(file, bytes);
    const owner = model && entryAt(model);
    // Only root may give a file away, and some file systems have neither owners nor modes.
    if (owner) ifPossible(() => fchownSync(file, owner.uid, owner.gid));
    if (owner) ifPossible(() => fchmodSync(file, owner.mode & PERMISSIONS));
    if (isAlone) fsyncSync(file);
    else await new Promise<void>((resolve, reject) => fsync(file, (error) => (error ? reject(error) : resolve())));
  } finally {
    closeSync(file);
  }
}
