import type { Outcome } from "../core/change.js";
import { attempt, internalError, UsageError } from "../core/errors.js";
import { LIMITS } from "../core/limits.js";
import { Disk } from "../workspace/disk.js";
import { entryAt, isFolder } from "../workspace/system.js";
import { tuneEngine } from "./engine.js";
import type { Settings } from "./settings.js";
import { readStandardInput, withProgress } from "./terminal.js";

export function checkPaths({ command, paths }: Settings): void {
  for (const path of paths) {
    if (!entryAt(path)) throw new UsageError(`${path}: no such file or folder`);
    if (command.takesOneFolder && !isFolder(path)) throw new UsageError(`${path}: not a folder`);
  }
}

export async function openDisk({ boundary, ignore, stdinPath }: Settings): Promise<Disk> {
  return new Disk(boundary, {
    isIgnored: ignore.length > 0 ? (await import("../workspace/globs.js")).globMatcher(ignore) : undefined,
    onRead: tuneEngine,
    overlay: stdinPath ? { path: stdinPath, bytes: await readStandardInput(LIMITS.fileSize) } : undefined,
  });
}

export async function runCodemod({ command, values, boundary, cwd, paths }: Settings, disk: Disk): Promise<Outcome> {
  const reachable = paths.filter((path) => attempt(disk.diagnostics, () => boundary.resolve(path)));
  if (reachable.length === 0) return { changes: [], diagnostics: [], files: [] };
  const names = [...Object.keys(command.options ?? {}), "only", "disable", "force"];
  const options = Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));
  if (options.defaultRole && command.options?.roles) {
    (await import("./default-role.js")).checkDefaultRole(reachable, disk, options);
  }
  const codemod = await command.load();
  let atWork: string | undefined;
  try {
    return withProgress(cwd, (progress) =>
      codemod(reachable, disk, {
        ...options,
        onProgress(path, done, total) {
          atWork = path;
          progress.onProgress?.(path, done, total);
        },
      }),
    );
  } catch (error) {
    // A codemod goes on after a failure in one file. This one came in work that spans files, so nothing is changed.
    if (atWork === undefined || error instanceof UsageError) throw error;
    return { changes: [], diagnostics: [internalError(atWork, error)], files: [atWork] };
  }
}
