import type { Outcome, Rewrite } from "./change.js";
import { attempt } from "./errors.js";
import type { CodemodOptions, Files } from "./files.js";

/** Runs a single-file codemod over `paths`. A file that cannot be handled is an error, and the rest are still done. */
export function rewriteInPlace(
  paths: readonly string[],
  files: Files,
  options: CodemodOptions,
  rewrite: (text: string, path: string) => Rewrite,
): Outcome {
  const outcome: Outcome = { changes: [], diagnostics: [], files: [...paths] };
  for (const [done, path] of paths.entries()) {
    options.onProgress?.(path, done, paths.length);
    attempt(
      outcome.diagnostics,
      () => {
        const before = files.read(path);
        const { text, diagnostics } = rewrite(before, path);
        for (const diagnostic of diagnostics) outcome.diagnostics.push(diagnostic);
        if (text !== before) outcome.changes.push({ kind: "edit", path, text });
      },
      path,
    );
  }
  return outcome;
}
