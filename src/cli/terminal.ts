import type { CodemodOptions } from "../core/files.js";
import { printable } from "../report/printable.js";
import { displayPath } from "./display.js";
import { type Channel, isTerminal } from "./output.js";

/** A run that is over sooner shows no progress at all. */
const PROGRESS_INTERVAL_MS = 150;
const CLEAR_LINE = "\r\x1b[K";

function isCapable(channel: Channel): boolean {
  return isTerminal(channel) && process.env.TERM !== "dumb";
}

export function wantsColor(channel: Channel): boolean {
  return isCapable(channel) && !process.env.NO_COLOR;
}

/** Runs `work`, with a line of progress on standard error if that is a terminal. */
export function withProgress<T>(cwd: string, work: (options: CodemodOptions) => T): T {
  if (!isCapable("stderr")) return work({});
  const { stderr } = process;
  let due = Date.now() + PROGRESS_INTERVAL_MS;
  let isShown = false;
  try {
    return work({
      onProgress(path, done, total) {
        if (Date.now() < due) return;
        due = Date.now() + PROGRESS_INTERVAL_MS;
        isShown = true;
        // Half the width, as a character may take two columns and a wrapped line cannot be cleared.
        const line = `[${done + 1}/${total}] ${printable(displayPath(path, cwd))}`;
        stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) / (/^[ -~]*$/.test(line) ? 1 : 2) - 1));
      },
    });
  } finally {
    if (isShown) stderr.write(CLEAR_LINE);
  }
}

/** Standard input, or enough of it to show that it is longer than `limit`. */
export async function readStandardInput(limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks);
}
