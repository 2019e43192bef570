import { IMPORT_WORDS } from "./keywords.js";
import { type Item, isGroup, type JuliaSource, phrasesOf, splitAtCommas, wordOf } from "./tree.js";

export interface Import {
  /** Where `using`, `import` or the old `importall` stands among the items. */
  index: number;
  keyword: string;
  /** Its comma-separated parts. `using A: b, c` has one. */
  entries: ImportEntry[];
}

export interface ImportEntry {
  items: Item[];
  /** `A.b` and `A.c` for `using A: b, c`. */
  paths: string[];
  names: ImportedName[];
  /** Whether a colon picks names from the module. */
  isSelective: boolean;
}

export interface ImportedName {
  /** How many dots lead the path: 2 in `import ..A.b`. */
  dots: number;
  path: string[];
  /** What the importing module calls it: the end of the path, or the name after `as`. */
  as: string;
}

/** The `using` or `import` with which `items` end. */
export function readImport(items: readonly Item[]): Import | undefined {
  const index = items.findIndex((item) => IMPORT_WORDS.has(wordOf(item) ?? ""));
  const keyword = wordOf(items[index]) ?? "";
  if (!/^(?:using|import)/.test(keyword)) return undefined;
  const rest = items.slice(index + 1);
  const colon = rest.findIndex((item, at) => wordOf(item) === ":" && at > 0 && wordOf(rest[at - 1]) !== ".");
  if (colon < 0) return { index, keyword, entries: splitAtCommas(rest).map((part) => entry(part, [nameOf(part)])) };
  const { dots, path } = nameOf(rest.slice(0, colon));
  const names = splitAtCommas(rest.slice(colon + 1)).map((part) => {
    const picked = nameOf(part, false);
    return { dots, path: [...path, ...picked.path], as: picked.as };
  });
  return { index, keyword, entries: [entry(rest, names, true)] };
}

/** What a file loads, at any depth. */
export function importsIn({ root }: JuliaSource): ImportEntry[] {
  const phrases = phrasesOf(root).map(({ items }) => items);
  const headers = phrases.flat().flatMap((item) => (item.kind === "block" ? [item.header] : []));
  return [...phrases, ...headers].flatMap((items) => readImport(items)?.entries ?? []);
}

function entry(items: Item[], names: ImportedName[], isSelective = false): ImportEntry {
  return { items, names, isSelective, paths: names.map(({ dots, path }) => ".".repeat(dots) + path.join(".")) };
}

function nameOf(items: readonly Item[], mayBeRelative = true): ImportedName {
  const isRenamed = items.length > 2 && wordOf(items.at(-2)) === "as";
  const words = (isRenamed ? items.slice(0, -2) : items).map(spelling);
  let dots = 0;
  while (mayBeRelative && words.length > 1 && /^\.+$/.test(words[0] ?? "")) dots += words.shift()?.length ?? 0;
  const path = words
    .filter((word, at) => at === words.length - 1 || (word !== "." && word !== ":"))
    // `Base.+` is scanned as a name and a dotted operator.
    .map((word, at) => (at > 0 ? word.replace(/^\.(?=[^.])/, "") : word));
  return { dots, path, as: (isRenamed ? spelling(items.at(-1)) : path.at(-1)) ?? "" };
}

/** A name as it is meant: `==` for `(==)`, and `a b` for `var"a b"`. */
export function spelling(item: Item | undefined): string {
  if (isGroup(item, "(")) return spelling(item.items.at(-1));
  return item?.kind === "string" && item.prefix === "var" ? item.text.slice(4, -1) : (wordOf(item) ?? "");
}
