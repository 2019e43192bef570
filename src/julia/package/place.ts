import type { Files } from "../../core/files.js";
import type { Docstring } from "../docstrings.js";
import type { Item, JuliaSource } from "../tree.js";
import type { Declaration, Undocumentable } from "./facts.js";
import type { ModuleScope } from "./scope.js";

/** A symbol, string, number or type as its text, which may hold wildcards; a list; or quoted code. */
export type Value = string | Value[] | { code: readonly Item[]; place: LoadPlace };

/** A docstring with the name that it documents, before that name is followed to its owner. */
export interface WrittenDocstring {
  name: string;
  qualifier: string;
  scope: ModuleScope;
  source: JuliaSource;
  docstring: Docstring;
  /** The method or call that it documents. */
  head: readonly Item[] | undefined;
  isCertain: boolean;
}

/** What Julia would have after loading a package and a script. */
export interface Loaded {
  readonly modules: Map<string, ModuleScope>;
  /** By their bare names, qualified ones too. */
  readonly declarations: Map<string, Declaration[]>;
  readonly docstrings: WrittenDocstring[];
  readonly undocumentable: Undocumentable[];
  /** The module that includes each file. Nothing for a file that several include. */
  readonly includers: Map<string, ModuleScope | undefined>;
}

/** The loader, as the readers of single statements see it. */
export interface Loading extends Loaded {
  readonly files: Files;
  /** Reads one statement. */
  run(items: readonly Item[], place: LoadPlace): void;
  /** Reads an expression, which defines nothing itself but may call what does. */
  runExpression(items: readonly Item[], place: LoadPlace): void;
  /** Reads a file into the module of `place`. */
  include(path: string, place: LoadPlace): void;
  /** Does `work` once all that is certain has been read. */
  defer(work: () => void): void;
  /** The value that a global was given, if it is written out. */
  constant(scope: ModuleScope, name: string): Value | undefined;
  /** Scans a piece of code that is not a file. */
  expression(code: string): { source: JuliaSource; items: readonly Item[] } | undefined;
}

/** How loading the package comes to a statement. */
export interface LoadPlace {
  loading: Loading;
  source: JuliaSource;
  scope: ModuleScope;
  /** Whether it surely runs, as it is written. */
  isCertain: boolean;
  /** In a loop, a `let` or a function, where an assignment defines no global. */
  isLocal: boolean;
  /** In code that is given to `eval`, where `$x` stands for a value. */
  isQuoted: boolean;
  /** Whether it stands directly in a file, a module or a `begin`, so that we could add a docstring. */
  isPlain: boolean;
  variables: Map<string, Value>;
  /** How often the loops around it repeat it. */
  turns: number;
  /** The docstring above the statement. */
  docstring: Docstring | undefined;
  /** Where the statement starts, if macros were taken off it. */
  start: number | undefined;
}

export const uncertain = (place: LoadPlace): LoadPlace => ({ ...place, isCertain: false, isPlain: false });

/** The place of the statements within the one at `place`. */
export const within = (place: LoadPlace): LoadPlace => ({ ...place, docstring: undefined, start: undefined });

export function local(place: LoadPlace): LoadPlace {
  return { ...within(place), isLocal: true, isPlain: false, variables: new Map(place.variables) };
}
