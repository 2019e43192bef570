import { IMPORT_WORDS } from "../../src/julia/keywords.js";
import { type Item, type JuliaSource, phrasesOf, splitAtCommas, wordOf } from "../../src/julia/tree.js";

interface Import {
  /** Where `using` or `import` stands among the items. */
  index: number;
  /** What the commas part. `using A: b, c` has the one entry. */
  entries: Entry[];
}

export interface Entry {
  items: Item[];
  /** `A.b` and `A.c` for `using A: b, c`. */
  paths: string[];
}

/** The `using` or `import` with which `items` end. */
export function readImport(items: readonly Item[]): Import | undefined {
  const index = items.findIndex((item) => IMPORT_WORDS.has(wordOf(item) ?? ""));
  if (!/^(?:using|import)/.test(wordOf(items[index]) ?? "")) return undefined;
  const rest = items.slice(index + 1);
  const colon = rest.findIndex((item) => wordOf(item) === ":");
  if (colon < 0) return { index, entries: splitAtCommas(rest).map((part) => ({ items: part, paths: [pathOf(part)] })) };
  const module = pathOf(rest.slice(0, colon));
  const paths = splitAtCommas(rest.slice(colon + 1)).map((part) => `${module}.${pathOf(part)}`);
  return { index, entries: [{ items: rest, paths }] };
}

/** What a file loads, at any depth. */
export function importsIn({ root }: JuliaSource): Entry[] {
  const phrases = phrasesOf(root).map(({ items }) => items);
  const headers = phrases.flat().flatMap((item) => (item.kind === "block" ? [item.header] : []));
  return [...phrases, ...headers].flatMap((items) => readImport(items)?.entries ?? []);
}

function pathOf(items: readonly Item[]): string {
  return items.map((item) => wordOf(item) ?? "").join("");
}
