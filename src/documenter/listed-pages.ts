import { type Location, locator } from "../core/location.js";
import type { StringToken } from "../julia/tokens.js";
import { type Item, isGroup, wordOf } from "../julia/tree.js";
import type { ScriptCode } from "./script-calls.js";

/** An entry of `pages`. Its path is relative to the source folder. */
export interface ListedPage {
  path: string;
  at: Location;
}

/** The entries that are written out in a list of pages. */
export function listedPages({ source, items }: ScriptCode): ListedPage[] {
  const locate = locator(source.file, source.text);
  return literalPages(items).map(({ text, start }) => ({ path: text.slice(1, -1), at: locate(start) }));
}

/**
 * The strings that are whole entries of a list, in `["a.md", "Title" => "b.md", "Part" => [...], hide("c.md")]`.
 * Line ends may stand for the commas.
 */
function literalPages(items: readonly Item[]): StringToken[] {
  return items.flatMap((item, index) => {
    const [previous, next] = [items[index - 1], items[index + 1]];
    if (next?.kind === "operator" || (previous?.kind === "operator" && previous.text !== "=>")) return [];
    if (item.kind === "string") return /^"[^"$\\]+\.md"$/.test(item.text) ? item : [];
    const isList = isGroup(item, "[") || wordOf(previous) === "hide";
    return isList && item.kind === "group" ? literalPages(item.items) : [];
  });
}

/** Whether a list of pages takes nothing from a variable or a call. */
export function isWrittenOut(items: readonly Item[]): boolean {
  return items.every((item) => {
    if (item.kind === "group") return isWrittenOut(item.items);
    if (item.kind === "string") return !item.text.includes("$");
    return item.kind === "comma" || /^(?:=>|Any|hide)$/.test(wordOf(item) ?? "");
  });
}
