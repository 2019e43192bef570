import type { Files } from "../../src/core/files.js";
import { isInside, join } from "../../src/core/paths.js";
import { packageFolderOf } from "../../src/julia/package/root.js";

/**
 * Whether `path` is in a package's `test` folder, and was not asked for by one of the `named` paths in there. No site
 * shows such a docstring, and a test may compare its text.
 */
export function isUnnamedTest(path: string, named: readonly string[], files: Files): boolean {
  const home = path.includes("/test/") ? packageFolderOf(path, files) : undefined;
  if (home === undefined) return false;
  const tests = join(home, "test");
  return isInside(tests, path) && !named.some((given) => isInside(tests, given) && isInside(given, path));
}
