import type { Diagnostic } from "../../src/core/diagnostic.js";
import { UsageError } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";
import { join, relative } from "../../src/core/paths.js";
import { enclosingPackage, type JuliaPackage } from "../api/package.js";

/** Where a package's parts are, and where its site goes. */
export interface Layout {
  root: string;
  /** Absent for a manual that has no Julia source beside it. */
  juliaPackage: JuliaPackage | undefined;
  docs: string;
  siteRoot: string;
  makeFile: string;
}

/** `folder` is the root, unless it is within the documentation or the source of a package. */
export function findLayout(folder: string, files: Files, diagnostics: Diagnostic[]): Layout {
  if (files.kind(folder) !== "folder") throw new UsageError(`${folder}: no such folder`);
  const found = enclosingPackage(folder, files, diagnostics);
  const juliaPackage = found && /^$|^(?:docs?|src)(?:\/|$)/.test(relative(found.root, folder)) ? found : undefined;
  const root = juliaPackage?.root ?? folder;
  const docs = join(root, "docs");
  return { root, juliaPackage, docs, siteRoot: join(docs, "src"), makeFile: join(docs, "make.jl") };
}
