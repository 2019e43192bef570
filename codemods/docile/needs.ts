import { toLf } from "../../src/core/edits.js";
import { dirname, relative } from "../../src/core/paths.js";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { ifSound } from "../../src/julia/errors.js";
import { readImport } from "../../src/julia/imports.js";
import { scanJulia } from "../../src/julia/scan.js";
import type { Token } from "../../src/julia/tokens.js";
import { type JuliaSource, textOf } from "../../src/julia/tree.js";
import { tokensIn } from "./lines.js";
import type { Package } from "./package.js";
import { findSetups, TRACE_OF_SETUP } from "./setup.js";

/** A file that cannot do without Docile. */
export interface Need {
  file: string;
  /** Why not, as the end of a sentence about the file. */
  reason: string;
  /** Whether it has a `using Docile` of its own. */
  loadsIt: boolean;
}

/** Text without any of these has no need of Docile. */
const TRACE_OF_DOCILE = /Docile|@doc|@comment|\bfile"/;

export function needOf(text: string, file: string, pkg: Package): Need | undefined {
  if (!TRACE_OF_DOCILE.test(text)) return undefined;
  const source = ifSound(() => scanJulia(toLf(text), file));
  if (!source) return { file, reason: "cannot be scanned", loadsIt: false };
  const loadsIt = source.root.statements.some(({ items }) =>
    readImport(items)?.entries.some(({ paths }) => paths.includes("Docile")),
  );
  if (mentionsOfDocile(source, pkg).length > 0) return { file, reason: "calls Docile", loadsIt };
  const hasAside = source.tokens.some(({ text }) => text === "@comment") && !pkg.definesMacro("@comment");
  const hasDocstring = findDocstrings(source).some(
    ({ form, call, literal }) => form === "arrow" || call?.qualifier === "Docile" || literal?.prefix === "file",
  );
  return hasAside || hasDocstring ? { file, reason: "has docstrings in Docile's syntax", loadsIt } : undefined;
}

/** A file whose set-up lines are still there, as when it was not among those to rewrite. */
export function loaderOf(text: string, file: string, pkg: Package): Need | undefined {
  const source = TRACE_OF_SETUP.test(text) ? ifSound(() => scanJulia(toLf(text), file)) : undefined;
  return source && findSetups(source, pkg).length > 0 ? { file, reason: "loads Docile", loadsIt: true } : undefined;
}

/** Each `Docile` in the code that is no part of a set-up line, nor of `Docile.@doc`. */
export function mentionsOfDocile(source: JuliaSource, pkg: Package): Token[] {
  if (!source.text.includes("Docile")) return [];
  const removed = new Set(
    findSetups(source, pkg).flatMap(({ edits }) => edits.flatMap((edit) => tokensIn(source, edit))),
  );
  return source.tokens.filter((token, index) => {
    if (token.text !== "Docile" && token.text !== "@Docile") return false;
    return !removed.has(token) && textOf(source, source.tokens.slice(index, index + 3)) !== "Docile.@doc";
  });
}

/**
 * The need that keeps the set-up lines of `file`. A script that loads Docile for itself, such as docs/build.jl,
 * has no use for those in src/.
 */
export function needServedBy(file: string, needs: readonly Need[], root: string | undefined): Need | undefined {
  const areaOf = (path: string) => (root === undefined ? dirname(path) : relative(root, path).split("/", 1)[0]);
  return (
    needs.find((need) => need.file === file) ??
    needs.find((need) => !need.loadsIt || areaOf(need.file) === areaOf(file))
  );
}

export function describeNeed({ file, reason }: Need, from: string): string {
  return `${file === from ? "this file" : relative(dirname(from), file)} ${reason}`;
}
