import { type Files, selectFiles } from "../../src/core/files.js";
import { isForGitHubOnly } from "../../src/documenter/audience.js";

export { isForGitHubOnly };

/** As `selectFiles`, but a folder does not give the Markdown that only GitHub shows. A named file is always taken. */
export function selectForJulia(paths: readonly string[], files: Files, isWanted: (path: string) => boolean): string[] {
  const named = new Set(paths);
  return selectFiles(paths, files, (path) => isWanted(path) && (named.has(path) || !isForGitHubOnly(path, files)));
}
