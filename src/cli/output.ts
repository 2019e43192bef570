import { fstatSync, type Stats, statSync, writeSync } from "node:fs";
import { UsageError } from "../core/errors.js";
import { causeOf, errorCode, ifPossible } from "../workspace/system.js";

// Node's streams are opened only for a terminal: they take as long to load as a small file takes to convert.
const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;
const FULL_PIPE_PAUSE_MS = 2;
/** How systems say that the reader of a pipe has gone. */
const CLOSED = ["EPIPE", "EOF", "ECONNRESET"];

export type Channel = keyof typeof DESCRIPTORS;

export function isTerminal(channel: Channel): boolean {
  const stats = ifPossible(() => fstatSync(DESCRIPTORS[channel]));
  return (!stats || (stats.isCharacterDevice() && !isNullDevice(stats))) && Boolean(process[channel].isTTY);
}

function isNullDevice({ rdev }: Stats): boolean {
  return process.platform !== "win32" && rdev === ifPossible(() => statSync("/dev/null").rdev);
}

export function write(channel: Channel, content: string | Buffer): void {
  if (isTerminal(channel)) process[channel].write(content);
  else writeAll(DESCRIPTORS[channel], typeof content === "string" ? Buffer.from(content) : content);
}

function writeAll(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const code = errorCode(error) ?? "";
      // A reader that has seen enough, such as `head`, is no error.
      if (CLOSED.includes(code)) return;
      if (code !== "EAGAIN") throw new UsageError(`cannot write the output: ${causeOf(error)}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE_MS);
    }
  }
}
