import type { Diagnostic } from "../../src/core/diagnostic.js";
import { UsageError } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";
import { dirname, join, relative } from "../../src/core/paths.js";
import { isGeneratedMakeFile } from "../../src/documenter/make-file.js";
import { enclosingPackage, type JuliaPackage } from "../../src/julia/package/root.js";
import { textOrNothing } from "./search.js";

/** The script that follows the old site's anchors, from docs/src. */
export const OLD_ANCHORS = "assets/old-anchors.js";

/** Where a package's parts are, and where its site goes. */
export interface Layout {
  root: string;
  /** Absent for a manual that has no Julia source beside it. */
  juliaPackage: JuliaPackage | undefined;
  docs: string;
  siteRoot: string;
  makeFile: string;
  /** Who wrote docs/make.jl: no one, an earlier run of `migrate`, or the package's own authors. */
  site: "none" | "ours" | "own";
}

/** `folder` is the root, unless it is within the documentation or the source of a package. */
export function findLayout(folder: string, files: Files, diagnostics: Diagnostic[]): Layout {
  if (files.kind(folder) !== "folder") throw new UsageError(`${folder}: no such folder`);
  const found = enclosingPackage(folder, files, diagnostics);
  const juliaPackage = found && /^$|^(?:docs?|src)(?:\/|$)/.test(relative(found.root, folder)) ? found : undefined;
  const root = juliaPackage?.root ?? folder;
  const docs = docsFolder(root, files);
  const makeFile = join(docs, "make.jl");
  return { root, juliaPackage, docs, siteRoot: join(docs, "src"), makeFile, site: writerOf(makeFile, files) };
}

/** A new site goes in docs/. An early Documenter site may be in doc/, and stays there. */
function docsFolder(root: string, files: Files): string {
  const has = (name: string) => files.kind(join(root, name)) === "file";
  const isInDoc =
    !has("docs/make.jl") && !has("doc/conf.py") && /\bmakedocs\b/.test(textOrNothing(join(root, "doc/make.jl"), files));
  return join(root, isInDoc ? "doc" : "docs");
}

function writerOf(makeFile: string, files: Files): Layout["site"] {
  if (files.kind(makeFile) !== "file") return "none";
  // The comment at the top of make.jl may have been edited away.
  const hasOurScript = files.kind(join(dirname(makeFile), "src", OLD_ANCHORS)) === "file";
  return hasOurScript || isGeneratedMakeFile(textOrNothing(makeFile, files)) ? "ours" : "own";
}
