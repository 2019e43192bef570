import type { CallHead } from "../call-head.js";
import type { Docstring } from "../docstrings.js";
import type { DefinitionKind } from "../targets.js";
import type { Item, JuliaSource } from "../tree.js";

/** Code is never run, so some questions have no sure answer. */
export type Answer = "yes" | "no" | "unknown";

export const answer = (isSo: boolean): Answer => (isSo ? "yes" : "no");

export function allOf(answers: readonly Answer[]): Answer {
  return answers.includes("no") ? "no" : answers.includes("unknown") ? "unknown" : "yes";
}

export function anyOf(answers: readonly Answer[]): Answer {
  return answers.includes("yes") ? "yes" : answers.includes("unknown") ? "unknown" : "no";
}

/** A name in the module that owns it, as `Docs.Binding` is. A module is bound within itself. */
export interface Binding {
  /** Dotted, as in `Kelp.Raw`. Empty for one of several foreign modules. */
  module: string;
  name: string;
  isOwn: boolean;
  /** The last module of ours on the way to it, if the true owner is in doubt. */
  via?: string;
}

export type Category = "module" | "type" | "function" | "macro" | "constant";

export interface Meaning {
  defined: Answer;
  binding: Binding;
  category?: Category | undefined;
  /** The module that it holds, under any name. */
  module?: string | undefined;
}

export type JuliaType =
  | { kind: "any" }
  | { kind: "named"; binding: Binding; parameters: JuliaType[] }
  | { kind: "union"; members: JuliaType[] }
  | { kind: "vararg"; of: JuliaType; isCounted: boolean }
  | { kind: "variable"; name: string; bound: JuliaType }
  | { kind: "other"; code: string };

/** What Julia files a docstring under, besides its binding. */
export interface Signature {
  /** Julia's `Union{}`: no arguments were written, as for a type or `function f end`. */
  isAny: boolean;
  /** The argument types. Each optional argument and each type variable adds a form. */
  forms: JuliaType[][];
  /** A name in it that is surely not defined. */
  undefinedName?: string | undefined;
}

/** One statement's definition of one name. */
export interface Declaration {
  kind: DefinitionKind;
  name: string;
  qualifier: string;
  /** The module that it is written in. */
  module: string;
  source: JuliaSource;
  /** The definition, without the macros before it. */
  items: readonly Item[];
  /** Where its statement starts, macros included. */
  start: number;
  /** False under a condition, or a macro that we do not know. */
  isCertain: boolean;
  /** Whether a string above `start` would document this and nothing else, whenever the package loads. */
  takesDocstring: boolean;
}

/** One entry of `Docs.meta`. */
export interface FiledDocstring {
  binding: Binding;
  readonly signature: Signature;
  /** The module whose `Docs.meta` holds it. Its `@ref` links are looked up there too. */
  module: string;
  source: JuliaSource;
  docstring: Docstring;
  /** False under a condition, or a macro that we do not know. */
  isCertain: boolean;
  category: Category | undefined;
  /** The method or call that it documents, as it is written. */
  call: CallHead | undefined;
}

/** A docstring for which Julia refuses to load the package. */
export interface Undocumentable {
  source: JuliaSource;
  docstring: Docstring;
  /** What follows it, such as "`using`" or "a call of `include`". */
  what: string;
}
