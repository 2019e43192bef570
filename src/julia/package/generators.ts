import type { Item } from "../tree.js";
import type { Declaration } from "./facts.js";
import { WILDCARD } from "./name-set.js";
import { codeOfDeclaration, methodsOf, reachedFrom } from "./own-code.js";
import type { LoadPlace } from "./place.js";
import { evaluate, textOfValue } from "./values.js";

/** `@doc`, the functions of `Docs`, or a string that ends its line inside a `quote`. */
const WRITES_DOCSTRINGS = /@doc\b|\bDocs\.|\bdoc!|\bquote\b[\s\S]*?^[ \t]*"(?:""|.*"[ \t]*$)/m;
const WORD = /@?[\p{L}_][\p{L}\p{N}_!]*/gu;
/** Matches `Symbol(:open_, f(side))`. */
const SYMBOL_CALL = /\b[Ss]ymbol\((?:[^()\n]|\([^()\n]*\))*\)?/g;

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
export function guessFromGenerator(name: string, given: readonly Item[], place: LoadPlace): boolean {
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

function readGenerator(reached: readonly Declaration[], place: LoadPlace): Generator {
  const code = reached.map(codeOfDeclaration).join("\n");
  const words = new Set(code.match(WORD));
  // It may loop over a list that is kept in a constant.
  const lists = [...words].flatMap(
    (word) => place.loading.declarations.get(word)?.filter(({ kind }) => kind === "constant") ?? [],
  );
  const names = new Set([...words, ...lists.flatMap((list) => codeOfDeclaration(list).match(WORD) ?? [])]);
  for (const [call] of code.matchAll(SYMBOL_CALL)) {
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
