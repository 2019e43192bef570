import type { Diagnostic } from "../../src/core/diagnostic.js";
import { toLf } from "../../src/core/edits.js";
import { attempt } from "../../src/core/errors.js";
import type { Files } from "../../src/core/files.js";
import { basename, dirname, extname, join, withoutExtension } from "../../src/core/paths.js";
import { JuliaSyntaxError } from "../../src/julia/errors.js";
import { scanJulia } from "../../src/julia/scan.js";
import {
  type Block,
  type Item,
  isGroup,
  type JuliaSource,
  modulesOf,
  phrasesOf,
  wordOf,
} from "../../src/julia/tree.js";
import type { JuliaPackage } from "./package.js";

export interface LoadedFile {
  /** With LF line ends. */
  source: JuliaSource;
  /** The module that includes it, and those around that. */
  modules: string[];
  /** Whether it is loaded only if some condition holds. */
  isConditional: boolean;
}

export interface Placed<T> {
  file: LoadedFile;
  item: T;
}

/** The files that loading the package runs, nearer ones first. Those that an `include` names outright come first. */
export function loadedFiles({ mainFile }: JuliaPackage, files: Files, diagnostics: Diagnostic[]): LoadedFile[] {
  const loaded: LoadedFile[] = [];
  const found = new Map<string, Omit<LoadedFile, "source">>([[mainFile, { modules: [], isConditional: false }]]);
  const guessed: typeof found = new Map();
  let left = 1;
  // A Map's iterator also visits what is added on the way.
  for (const [path, place] of found) {
    const add = (table: typeof found, target: string, inner: typeof place) => {
      if (table.has(target) || files.kind(target) !== "file") return;
      table.set(target, inner);
      if (table === found) left++;
    };
    const source = scan(path, files, diagnostics);
    if (source) loaded.push({ ...place, source });
    for (const { argument, block, standsAlone } of source ? includesIn(source) : []) {
      const inner = {
        modules: [...place.modules, ...modulesOf(block)],
        isConditional: place.isConditional || !standsAlone || !isAlwaysRun(block),
      };
      const parts = literalParts(argument);
      if (parts) add(found, join(dirname(path), ...parts), inner);
      else if (source) for (const target of likelyTargets(source, files)) add(guessed, target, inner);
    }
    if (--left === 0) for (const [target, inner] of guessed) add(found, target, inner);
  }
  return loaded;
}

function scan(path: string, files: Files, diagnostics: Diagnostic[]): JuliaSource | undefined {
  try {
    return attempt(diagnostics, () => scanJulia(toLf(files.read(path)), path));
  } catch (error) {
    if (!(error instanceof JuliaSyntaxError)) throw error;
    diagnostics.push(error.toDiagnostic());
    return undefined;
  }
}

function includesIn({ root }: JuliaSource) {
  return phrasesOf(root).flatMap(({ items, block, statement }) =>
    items.flatMap((item, index) =>
      isGroup(item, "(") && wordOf(items[index - 1]) === "include"
        ? { argument: item.items, block, standsAlone: statement !== undefined && index === 1 }
        : [],
    ),
  );
}

function isAlwaysRun(block: Block | undefined): boolean {
  return !block || (["file", "module", "begin", "for"].includes(block.keyword) && isAlwaysRun(block.parent));
}

const PATH_WORDS = new Set(["joinpath", "dirname", "@__DIR__", "@__FILE__", ","]);

/** `["a", "b.jl"]` for `joinpath(@__DIR__, "a", "b.jl")`. Nothing if the path is computed. */
function literalParts(items: readonly Item[]): string[] | undefined {
  const parts = items.map((item) => {
    if (item.kind === "group") return literalParts(item.items);
    if (item.kind === "string") return item.interpolations.length === 0 ? [item.text.slice(1, -1)] : undefined;
    return PATH_WORDS.has(wordOf(item) ?? "") ? [] : undefined;
  });
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** For a loop such as `for name in ["a", "b"] include("$name.jl") end`: the files below whose names the source has. */
function likelyTargets({ file, text }: JuliaSource, files: Files): string[] {
  const words = new Set(text.match(/(?<=["/:])[\p{L}\p{N}_-]+/gu));
  const takesAll = /\b(?:readdir|walkdir)\(/.test(text);
  return files
    .list(dirname(file))
    .filter((path) => extname(path) === ".jl" && (takesAll || words.has(withoutExtension(basename(path)))));
}
