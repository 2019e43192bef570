import type { Files } from "../../src/core/files.js";
import { lazy } from "../../src/core/lazy.js";
import { relative } from "../../src/core/paths.js";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { ifSound } from "../../src/julia/errors.js";
import { scanJulia } from "../../src/julia/scan.js";
import { type JuliaSource, modulesOf } from "../../src/julia/tree.js";
import { squashed } from "./names.js";

interface Vocabulary {
  modules: Set<string>;
  /** Every name outside strings and comments, squashed, since a macro may derive `plot!` from `Plot`. */
  names: Set<string>;
  /** Whether the code may define names that it does not spell out. */
  isOpen: boolean;
}

/** The Julia code of a package, read only when a docstring's existence is in question. */
export class PackageCode {
  private readonly vocabulary: () => Vocabulary;
  private readonly homesOfDocstrings: () => Map<string, Set<string>>;

  constructor(home: string, files: Files) {
    const sources = lazy(() => {
      const paths = files.list(home).filter((path) => /^(?:src|ext|lib|deps)\/.*\.jl$/.test(relative(home, path)));
      return paths.map((path) => ifSound(() => scanJulia(files.read(path), path)));
    });
    this.vocabulary = lazy(() => vocabularyOf(sources()));
    this.homesOfDocstrings = lazy(() => homesOfDocstrings(sources().filter((source) => source !== undefined)));
  }

  /** Whether docstrings for `name` may lie in several modules, so that a `@docs` entry may mean another. */
  hasNamesakes(name: string): boolean {
    return this.soleModule === undefined && (this.homesOfDocstrings().get(name)?.size ?? 0) > 1;
  }

  /** The package's module if it has only one, so that every docstring is known to be in it. */
  get soleModule(): string | undefined {
    const [first, ...others] = this.vocabulary().modules;
    return others.length === 0 ? first : undefined;
  }

  /** Whether one of `modules` may hold a docstring for `name`. Those of other packages always may. */
  mayDocument(modules: readonly string[], name: string): boolean {
    const own = this.vocabulary();
    const isOwn = (module: string) => module.split(".").every((part) => own.modules.has(part));
    return own.isOpen || !modules.every(isOwn) || own.names.has(stemOf(name));
  }
}

const stemOf = (name: string) => squashed(name.replace(/_(?:str|cmd)$/, ""));

function vocabularyOf(sources: readonly (JuliaSource | undefined)[]): Vocabulary {
  const modules = new Set<string>();
  const words = new Set<string>();
  let buildsNames = false;
  for (const { tokens } of sources.filter((source) => source !== undefined)) {
    for (const [index, { kind, text }] of tokens.entries()) {
      if (kind !== "name" && kind !== "macro") continue;
      const next = tokens[index + 1]?.text ?? "";
      words.add(text);
      if ((text === "module" || text === "baremodule") && tokens[index + 1]?.kind === "name") modules.add(next);
      if ((text === "Symbol" || text === "parse" || text === "names") && /^[(.]$/.test(next)) buildsNames = true;
    }
  }
  const names = new Set([...words].map(stemOf));
  const definesThem = names.has("eval") || names.has("macro");
  return { modules, names, isOpen: sources.includes(undefined) || (buildsNames && definesThem) };
}

/** For each documented name, the files and modules that hold its docstrings. */
function homesOfDocstrings(sources: readonly JuliaSource[]): Map<string, Set<string>> {
  const homes = new Map<string, Set<string>>();
  for (const source of sources) {
    for (const { target, block } of findDocstrings(source)) {
      homes.set(target.name, (homes.get(target.name) ?? new Set<string>()).add(`${source.file} ${modulesOf(block)}`));
    }
  }
  return homes;
}
