import type { Outcome, Rewrite } from "../src/core/change.js";
import { type CodemodOptions, type Files, memoryFiles, selectFiles } from "../src/core/files.js";
import { groupBy } from "../src/core/groups.js";
import { rewriteInPlace } from "../src/core/in-place.js";
import { basename, dirname } from "../src/core/paths.js";
import { ifSound } from "../src/julia/errors.js";
import type { Packages } from "../src/julia/package/packages.js";
import { packageFolderOf } from "../src/julia/package/root.js";
import type { RewriteOptions } from "./docile/context.js";
import { loaderOf, needOf, needServedBy } from "./docile/needs.js";
import { Package } from "./docile/package.js";
import { DOCILE_ENTRY, rewriteRequire } from "./docile/require.js";
import { rewriteFile } from "./docile/rewrite.js";
import { TRACE_OF_SETUP } from "./docile/setup.js";
import { isJulia } from "./file-kinds.js";

export interface DocileOptions extends CodemodOptions, RewriteOptions {}

/** Rewrites legacy docstrings in place, and takes Docile out of each package that no longer needs it. */
export function docile(paths: readonly string[], files: Files, options: DocileOptions = {}): Outcome {
  return docileWith(undefined, paths, files, options);
}

/** `docile` for a run that only reports, and has `packages` over the same files already, so that none is scanned twice. */
export function docileWith(
  packages: Packages | undefined,
  paths: readonly string[],
  files: Files,
  options: DocileOptions = {},
): Outcome {
  const selected = selectFiles(paths, files, isJulia);
  const roots = new Map<string, string | undefined>();
  const byRoot = groupBy(selected, (path) => {
    if (!roots.has(dirname(path))) roots.set(dirname(path), packageFolderOf(path, files));
    return roots.get(dirname(path));
  });
  let done = 0;
  const onProgress = (path: string) => options.onProgress?.(path, done++, selected.length);
  const outcomes = [...byRoot].map(([root, own]) =>
    rewritePackage(root, own, files, packages, { ...options, onProgress }),
  );
  return {
    changes: outcomes.flatMap(({ changes }) => changes),
    diagnostics: outcomes.flatMap(({ diagnostics }) => diagnostics),
    files: outcomes.flatMap((outcome) => outcome.files),
  };
}

/** `docile` on the text of one file, which is taken for the whole of its package. */
export function docileText(text: string, path: string, options: DocileOptions = {}): Rewrite {
  if (!isJulia(path)) return { text, diagnostics: [] };
  const pkg = new Package([path], memoryFiles({ [path]: text }));
  const first = rewriteFile(text, path, pkg, options);
  return TRACE_OF_SETUP.test(text)
    ? rewriteFile(text, path, pkg, options, { need: needOf(first.text, path, pkg) })
    : first;
}

/** Whether Docile is still needed shows only in the rewritten package, so the files that name it are done again. */
function rewritePackage(
  root: string | undefined,
  selected: string[],
  files: Files,
  packages: Packages | undefined,
  options: DocileOptions,
): Outcome {
  const listed = root === undefined ? [] : files.list(root);
  const pkg = new Package([...new Set([...selected, ...listed.filter(isJulia)])], files, packages);
  const read = (path: string) => ifSound(() => files.read(path)) ?? "";
  const first = rewriteInPlace(selected, files, options, (text, path) => rewriteFile(text, path, pkg, options));
  const again = new Set(selected.filter((path) => TRACE_OF_SETUP.test(read(path))));
  const requires = listed.filter(
    (path) => basename(path) === "REQUIRE" && !files.isIgnored(path) && read(path).match(DOCILE_ENTRY),
  );
  if (again.size + requires.length === 0) return first;

  const afterFirst = textsOf(first);
  const needs = pkg.paths.flatMap((path) => needOf(afterFirst.get(path) ?? read(path), path, pkg) ?? []);
  const second = rewriteInPlace([...again], files, {}, (text, path) => {
    return rewriteFile(text, path, pkg, options, { need: needServedBy(path, needs, root) });
  });
  const afterSecond = textsOf(second);
  const need =
    needs[0] ?? pkg.paths.flatMap((path) => loaderOf(afterSecond.get(path) ?? read(path), path, pkg) ?? [])[0];
  const third = rewriteInPlace(requires, files, {}, (text, path) => rewriteRequire(text, path, need, options));
  return {
    changes: [...first.changes.filter(({ path }) => !again.has(path)), ...second.changes, ...third.changes],
    diagnostics: [
      ...first.diagnostics.filter(({ file }) => !again.has(file)),
      ...second.diagnostics,
      ...third.diagnostics,
    ],
    files: [...selected, ...requires],
  };
}

function textsOf({ changes }: Outcome): Map<string, string> {
  return new Map(changes.flatMap((change) => (change.kind === "edit" ? [[change.path, change.text]] : [])));
}
