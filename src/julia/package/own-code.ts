import { readCallHead } from "../call-head.js";
import { indexOfWord } from "../expressions.js";
import { type Item, spanOf, wordOf } from "../tree.js";
import type { Declaration } from "./facts.js";
import { WILDCARD } from "./name-set.js";
import { local, type Place, uncertain } from "./place.js";
import { evaluate, textOfValue } from "./values.js";

/** How many calls deep the package's own functions are followed. */
const CALL_DEPTH = 3;
/** A function with more methods is an ordinary one, and no helper that writes code. */
const MOST_METHODS = 6;
const CALLED_NAME = /@?[A-Za-z_][\w!]*(?=\()|@\w+/g;
const DEFINES_NAMES = /\b(?:eval|include|include_string|doc!)\(|@eval\b|@doc\b/;
/** `@doc`, the functions of `Docs`, or a string that ends its line inside a `quote`. */
const WRITES_DOCSTRINGS = /@doc\b|\bDocs\.|\bdoc!|\bquote\b[\s\S]*?^[ \t]*"(?:""|.*"[ \t]*$)/m;
const WORD = /@?[\p{L}_][\p{L}\p{N}_!]*/gu;

function codeOfDeclaration({ source, items }: Declaration): string {
  const { start, end } = spanOf(items);
  return source.text.slice(start, end);
}

function methodsOf(name: string, { loading, scope }: Place): Declaration[] {
  const all = loading.declarations.get(name) ?? [];
  if (all.length > MOST_METHODS && !name.startsWith("@")) return [];
  // What a script calls in the package, such as a function that runs examples, adds no names to it.
  const isInReach = (module: string) => !scope.name.startsWith("Main") || module.startsWith("Main");
  return all.filter(
    ({ kind, qualifier, module }) => !qualifier && (kind === "macro" || (kind === "method" && isInReach(module))),
  );
}

/** The definitions of `name`, and of the package's functions that those call. */
function reachedFrom(name: string, place: Place): Declaration[] {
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
export function runCall(name: string, parts: readonly Item[][], place: Place): void {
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

/** What the code of a macro, or of a function that returns code, can be seen to do. */
interface Generator {
  /** Its words, and the names that it builds with `Symbol`. */
  names: Set<string>;
  documents: boolean;
  exports: boolean;
  aliases: boolean;
  /** The modules that have been told of `names`. */
  seenIn: Set<string>;
}

const generators = new WeakMap<Declaration, Generator>();

/** Leaves open the names that one of the package's macros or code generators may define. False if it has none such. */
export function guessFromGenerator(name: string, given: readonly Item[], place: Place): boolean {
  const [first] = methodsOf(name, place);
  if (!first) return false;
  const generator = generators.get(first) ?? readGenerator(reachedFrom(name, place), place);
  generators.set(first, generator);
  const { scope, docstring } = place;
  const isFirstUse = !generator.seenIn.has(scope.name);
  generator.seenIn.add(scope.name);
  const built = [...generator.names].filter((each) => each.includes(WILDCARD));
  const words = wordsIn(given);
  for (const each of isFirstUse ? [...words, ...generator.names] : words) {
    scope.mayDefine.add(each);
    if (generator.aliases) scope.mayAlias.add(each);
    if (generator.exports) scope.mayExport.add(each);
    if (generator.documents) scope.mayDocument.add(each);
  }
  if (docstring) for (const each of [...words, ...built]) scope.mayDocument.add(each);
  return true;
}

function readGenerator(reached: readonly Declaration[], place: Place): Generator {
  const code = reached.map(codeOfDeclaration).join("\n");
  const words = new Set(code.match(WORD));
  // It may loop over a list that is kept in a constant.
  const lists = [...words].flatMap(
    (word) => place.loading.declarations.get(word)?.filter(({ kind }) => kind === "constant") ?? [],
  );
  const names = new Set([...words, ...lists.flatMap((list) => codeOfDeclaration(list).match(WORD) ?? [])]);
  for (const [call] of code.matchAll(/\b[Ss]ymbol\((?:[^()\n]|\([^()\n]*\))*\)?/g)) {
    const scanned = place.loading.expression(call);
    const value = scanned && evaluate(scanned.items, { ...place, source: scanned.source, variables: new Map() });
    names.add(textOfValue(value));
  }
  if (/\b(?:parse|include|names|fieldnames)\(/.test(code)) names.add(WILDCARD);
  return {
    names,
    documents: WRITES_DOCSTRINGS.test(code),
    aliases: /\b(?:const|global)\b/.test(code),
    exports: /\b(?:export|public)\b/.test(code),
    seenIn: new Set(),
  };
}

/** The names among a macro's arguments. Of a function that it is given, only that function's name counts. */
export function wordsIn(items: readonly Item[]): string[] {
  return items.flatMap((item): string[] => {
    if (item.kind === "group") return wordsIn(item.items);
    if (item.kind === "string") return item.text.length < 80 ? (item.text.match(WORD) ?? []) : [];
    if (item.kind !== "block") return item.kind === "name" ? [item.text] : [];
    if (item.keyword === "function")
      return wordsIn(
        item.header.slice(
          0,
          Math.max(
            1,
            item.header.findIndex(({ kind }) => kind === "group"),
          ),
        ),
      );
    return wordsIn([...item.header, ...item.statements.flatMap((statement) => statement.items)]);
  });
}
