import { readCallHead } from "../call-head.js";
import { indexOfWord } from "../expressions.js";
import { type Item, spanOf, wordOf } from "../tree.js";
import type { Declaration } from "./facts.js";
import { WILDCARD } from "./name-set.js";
import { type LoadPlace, local, uncertain } from "./place.js";
import { evaluate } from "./values.js";

/** How many calls deep the package's own functions are followed. */
const CALL_DEPTH = 3;
/** A function with more methods is an ordinary one, and no helper that writes code. */
const MOST_METHODS = 6;
/** Matches the `f` of `f(x)`, and `@m`. */
const CALLED_NAME = /@?[A-Za-z_][\w!]*(?=\()|@\w+/g;
/** Matches `eval(`, `include(`, `@eval`, `@doc` and `global x`. */
const DEFINES_NAMES = /\b(?:eval|include|include_string|doc!)\(|@eval\b|@doc\b|\bglobal /;

export function codeOfDeclaration({ source, items }: Declaration): string {
  const { start, end } = spanOf(items);
  return source.text.slice(start, end);
}

export function methodsOf(name: string, { loading, scope }: LoadPlace): Declaration[] {
  const all = (name === "__init__" ? scope : loading).declarations.get(name) ?? [];
  if (all.length > MOST_METHODS && !name.startsWith("@")) return [];
  // What a script calls in the package, such as a function that runs examples, adds no names to it.
  const isInReach = (module: string) => !scope.name.startsWith("Main") || module.startsWith("Main");
  return all.filter(
    ({ kind, qualifier, module }) => !qualifier && (kind === "macro" || (kind === "method" && isInReach(module))),
  );
}

/** The definitions of `name`, and of the package's functions that those call. */
export function reachedFrom(name: string, place: LoadPlace): Declaration[] {
  const reached = new Set(methodsOf(name, place));
  let newest = [...reached];
  for (let depth = 1; depth < CALL_DEPTH; depth++) {
    const called = new Set(newest.flatMap((each) => codeOfDeclaration(each).match(CALLED_NAME) ?? []));
    newest = [...called].flatMap((each) => methodsOf(each, place)).filter((each) => !reached.has(each));
    for (const each of newest) reached.add(each);
  }
  return [...reached];
}

const definers = new WeakMap<Declaration, boolean>();
const running = new Set<Declaration>();

/** A call of one of the package's functions while it loads. If that may define names, its body is read. */
export function runCall(name: string, parts: readonly Item[][], place: LoadPlace): void {
  for (const method of running.size < CALL_DEPTH ? methodsOf(name, place) : []) {
    const defines =
      definers.get(method) ?? reachedFrom(name, place).some((each) => DEFINES_NAMES.test(codeOfDeclaration(each)));
    definers.set(method, defines);
    if (!defines || running.has(method)) continue;
    const [block] = method.items;
    const head = readCallHead(block?.kind === "block" ? block.header : method.items);
    const scope = place.loading.modules.get(method.module) ?? place.scope;
    const inner = { ...uncertain(local(place)), source: method.source, scope, isQuoted: false, variables: new Map() };
    const isPositional = !parts.some((part) => part.some((item) => ["=", "..."].includes(wordOf(item) ?? "")));
    for (const [index, { name: parameter, isVararg }] of head?.arguments.entries() ?? []) {
      inner.variables.set(parameter, isPositional && !isVararg ? evaluate(parts[index] ?? [], place) : WILDCARD);
    }
    const body =
      block?.kind === "block"
        ? [{ ...block, statements: block.statements, keyword: "begin" as const }]
        : method.items.slice(indexOfWord(method.items, "=") + 1);
    running.add(method);
    try {
      place.loading.run(body, inner);
    } finally {
      running.delete(method);
    }
  }
}
