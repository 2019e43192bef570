import type { TextEdit } from "../../src/core/edits.js";
import { type ImportEntry, readImport } from "../../src/julia/imports.js";
import type { Span } from "../../src/julia/tokens.js";
import { type Item, type JuliaSource, type KeywordBlock, spanOf, textOf, wordOf } from "../../src/julia/tree.js";
import { removal, tokensIn } from "./lines.js";
import type { Package } from "./package.js";

/** Code that does nothing but load Docile or switch it on. */
interface Setup extends Span {
  edits: TextEdit[];
  /** What `@docstrings` or `@document` is given. */
  arguments: string[];
  /** Whether it is all of its statement. */
  isWhole: boolean;
}

/** Text without any of these has no set-up line. */
export const TRACE_OF_SETUP = /Docile|@docstrings|@document/;

/** `Docile`, `Docile.@doc` or `Docile.meta`. */
const DOCILE_MACROS = /^Docile(?:\.(?:@(?:doc|comment|document|docstrings|(?:doc|md|file)_m?str)|meta))?$/;
/** Packages tried this first, and fell back on Docile. */
const BASE_MACRO = /^Base(?:\.Docs)?\.@doc(?:_m?str)?$/;
const VERSION_TEST = /\b(?:VERSION|isdefined)\b/;

/** In source order. A block that holds nothing else counts as one. */
export function findSetups(source: JuliaSource, pkg: Package, block: KeywordBlock = source.root): Setup[] {
  return statementsOf(block).flatMap((items) => setupsIn(items, source, pkg));
}

/** In `if old using Docile end`, a statement stands on the line of the condition. */
function statementsOf({ header, statements }: KeywordBlock): Item[][] {
  const inHeader = header.slice(readImport(header)?.index ?? header.length);
  return [inHeader, ...statements.map(({ items }) => items)].filter((items) => items.length > 0);
}

function setupsIn(items: Item[], source: JuliaSource, pkg: Package): Setup[] {
  const last = items.at(-1);
  if (last?.kind !== "block" || wordOf(items[0]) === "@document") {
    const setup = macroSetup(items, source, pkg) ?? importSetup(items, source);
    return [...(setup ? [setup] : []), ...(last?.kind === "block" ? findSetups(source, pkg, last) : [])];
  }
  const inner = findSetups(source, pkg, last);
  const isRemovable = items.slice(0, -1).every((item) => wordOf(item) === "@static") && holdsOnly(inner, last, source);
  return isRemovable
    ? [
        whole(
          items,
          source,
          inner.flatMap((setup) => setup.arguments),
        ),
      ]
    : inner;
}

function holdsOnly(setups: readonly Setup[], block: KeywordBlock, source: JuliaSource): boolean {
  if (setups.length === 0 || (block.keyword !== "if" && block.keyword !== "try")) return false;
  if (block.keyword === "if" && !VERSION_TEST.test(textOf(source, block.header))) return false;
  const starts = new Set(setups.filter(({ isWhole }) => isWhole).map(({ start }) => start));
  return statementsOf(block).every((items) => {
    if (starts.has(spanOf(items).start) || (/^(?:else|catch)$/.test(wordOf(items[0]) ?? "") && items.length <= 2))
      return true;
    const found = readImport(items);
    return found?.index === 0 && found.entries.every(({ paths }) => paths.every((path) => BASE_MACRO.test(path)));
  });
}

function whole(items: readonly Item[], source: JuliaSource, given: string[] = []): Setup {
  return { ...spanOf(items), edits: [removal(source, spanOf(items))], arguments: given, isWhole: true };
}

/** `@docstrings`, `@document`, and `@document options() ->` before a module. */
function macroSetup(items: Item[], source: JuliaSource, pkg: Package): Setup | undefined {
  const index = wordOf(items[0]) === "Docile" ? 2 : 0;
  const name = wordOf(items[index]) ?? "";
  if ((name !== "@docstrings" && name !== "@document") || pkg.definesMacro(name)) return undefined;
  const arrow = items.findIndex((item) => wordOf(item) === "->");
  const given = textOf(source, items.slice(index + 1, arrow < 0 ? undefined : arrow));
  const hasArguments = !/^(?:(?:options)?\(\s*\))?$/.test(given);
  // Another package may have a macro of this name.
  if ((hasArguments && !pkg.loadsDocile) || (arrow < 0 && items.at(-1)?.kind === "block")) return undefined;
  return whole(arrow < 0 ? items : items.slice(0, arrow + 1), source, hasArguments ? [given] : []);
}

function importSetup(items: Item[], source: JuliaSource): Setup | undefined {
  const last = items.at(-1);
  // As in `old && (using Docile)`.
  const flat =
    last?.kind === "group" && readImport(last.items)?.index === 0 ? [...items.slice(0, -1), ...last.items] : items;
  const found = readImport(flat);
  const isDocile = ({ paths }: ImportEntry) => paths.every((path) => DOCILE_MACROS.test(path));
  if (!found?.entries.some(isDocile)) return undefined;
  const { entries, index } = found;
  if (entries.every(isDocile)) return isGuard(flat.slice(0, index), source) ? whole(items, source) : undefined;
  const lastKept = entries.findLastIndex((entry) => !isDocile(entry));
  const spans = entries.map(({ items: entry }) => spanOf(entry));
  const edits = entries.flatMap((entry, at) => {
    const [previous, own, next] = [spans[at - 1], spanOf(entry.items), spans[at + 1]];
    if (!isDocile(entry)) return [];
    const span =
      at < lastKept ? { start: own.start, end: next?.start ?? 0 } : { start: previous?.end ?? 0, end: own.end };
    const hasComment = tokensIn(source, span).some(({ kind }) => kind === "comment");
    const tokens = tokensIn(source, span).filter(({ kind }) => kind !== "comment" && kind !== "newline");
    return (hasComment ? tokens : [span]).map(({ start, end }) => ({ start, end, text: "" }));
  });
  return { ...spanOf(items), edits, arguments: [], isWhole: false };
}

/** What may go with the `using` that it precedes: nothing, a test of Julia's version, and `@eval`. */
function isGuard(items: readonly Item[], source: JuliaSource): boolean {
  const test = wordOf(items.at(-1)) === "@eval" ? items.slice(0, -1) : items;
  const operator = wordOf(test.at(-1));
  return test.length === 0 || ((operator === "&&" || operator === "||") && VERSION_TEST.test(textOf(source, test)));
}
