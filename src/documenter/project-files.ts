import ignore from "ignore";
import { stringify } from "smol-toml";
import { applyLfEdits, toLf } from "../core/edits.js";

export const DOCUMENTER_UUID = "e30172f5-a6a5-5a46-863b-614d45cd2de4";

/** A Project.toml with a string set for each key in one of its tables. All else in it stays as it is. */
export function withEntries(text: string, table: string, entries: Readonly<Record<string, string>>): string {
  let result = text;
  for (const [key, value] of Object.entries(entries)) {
    result = withEntry(result, table, key, stringify({ [key]: value }).trimEnd());
  }
  return result;
}

/** From Julia 1.11 on, `[sources]` makes `Pkg.instantiate()` take the package from the folder above. */
export function withLocalSource(text: string, name: string): string {
  const key = /^\w+$/.test(name) ? name : JSON.stringify(name);
  return withEntry(text, "sources", name, `${key} = {path = ".."}`);
}

/** Puts `line` in the place of the entry for `key`, or else in alphabetical order, as Pkg would. */
function withEntry(text: string, table: string, key: string, line: string): string {
  const source = toLf(text);
  const header = new RegExp(String.raw`^[ \t]*\[[ \t]*${table}[ \t]*\].*`, "m").exec(source);
  if (!header) return withLines(text, [...(source.trim() ? [""] : []), `[${table}]`, line]);
  const start = header.index + header[0].length;
  const [body = ""] = source.slice(start).split(/^[ \t]*\[/m, 1);
  let end = start;
  for (const { 0: whole, 1: name = "", index } of body.matchAll(STRING_ENTRY)) {
    const range = { start: start + index, end: start + index + whole.length };
    if (name === key) return applyLfEdits(text, [{ ...range, text: line }]);
    if (name < key) end = range.end + (/^.*/.exec(source.slice(range.end))?.[0].length ?? 0);
  }
  return applyLfEdits(text, [{ start: end, end, text: `\n${line}` }]);
}

/** `Documenter = "0.27"`, without a comment that may follow. */
const STRING_ENTRY = /^[ \t]*["']?([^\s"'=#]+)["']?[ \t]*=[ \t]*(?:"[^"\n]+"|'[^'\n]+')/gm;

/** The package's .gitignore, with an entry for each product of the build in `docs` that nothing covers yet. */
export function withBuildIgnored(text: string, docs: string, isCovered: (path: string) => boolean): string {
  const rules = ignore({ ignorecase: false }).add(toLf(text));
  const lacking = [`${docs}/build/`, `${docs}/Manifest.toml`].filter(
    (path) => !rules.ignores(path) && !isCovered(path),
  );
  return withLines(text, lacking);
}

/** `text` with more lines at its end, which end as its own do. */
export function withLines(text: string, lines: readonly string[]): string {
  if (lines.length === 0) return text;
  const end = toLf(text).length;
  const gap = /[^\r\n]/.test(text.slice(-1)) ? "\n" : "";
  return applyLfEdits(text, [{ start: end, end, text: `${gap}${lines.join("\n")}\n` }]);
}
