import type { Change } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import { applyLfEdits, type TextEdit, toLf } from "../../../src/core/edits.js";
import { startOf } from "../../../src/core/location.js";
import { boundIn, isBefore } from "../../../src/documenter/compat.js";
import { readToml } from "../../../src/julia/package/root.js";
import type { Migration } from "../source.js";
import { VERSION_1 } from "./age.js";
import { RETIRED_PACKAGES } from "./imports.js";
import { upgradeRules } from "./rules.js";

/** Sets the bound in the docs project at `path` to `least` or later. Throws a `FileError`. */
export function upgradeProject(path: string, least: string, { files, outcome }: Migration): Change[] {
  const report = reporter(upgradeRules, outcome.diagnostics);
  const hasCompat = "compat" in readToml(path, files);
  const original = files.read(path);
  let text = withoutRetired(original);
  const bound = boundIn(path, "Documenter", files);
  if (!bound || isBefore(bound.oldest, VERSION_1)) {
    const edit = boundEdit(toLf(text), least, hasCompat);
    if (edit) text = applyLfEdits(text, [edit]);
    else report("upgrade-by-hand", startOf(path), `set Documenter = "${least}" in compat`);
  }
  return text === original ? [] : [{ kind: "edit", path, text }];
}

function withoutRetired(original: string): string {
  const entries = RETIRED_PACKAGES.flatMap((name) =>
    ["deps", "compat"].flatMap((table) => entryIn(toLf(original), table, name) ?? []),
  );
  const edits = entries.map(({ line }) => ({ ...line, text: "" }));
  return applyLfEdits(original, edits);
}

function boundEdit(text: string, least: string, hasCompat: boolean): TextEdit | undefined {
  const entry = entryIn(text, "compat", "Documenter");
  if (entry) return { ...entry.value, text: least };
  const table = tableSpan(text, "compat");
  const line = `Documenter = "${least}"`;
  if (table) {
    // Pkg keeps the entries in order.
    const later = [...text.slice(table.start, table.end).matchAll(/\n(?=([A-Za-z]\w*)\s*=)/g)];
    const before = later.find(([, name = ""]) => name > "Documenter")?.index;
    const start = table.start + (before ?? text.slice(table.start, table.end).trimEnd().length);
    return { start, end: start, text: `\n${line}` };
  }
  const end = text.trimEnd().length;
  return hasCompat ? undefined : { start: end, end: text.length, text: `${end > 0 ? "\n\n" : ""}[compat]\n${line}\n` };
}

/** From the end of the table's header line to the next header. */
function tableSpan(text: string, table: string): { start: number; end: number } | undefined {
  const header = new RegExp(String.raw`^[ \t]*\[[ \t]*${table}[ \t]*\].*`, "m").exec(text);
  if (!header) return undefined;
  const start = header.index + header[0].length;
  const length = text.slice(start).search(/^[ \t]*\[/m);
  return { start, end: length < 0 ? text.length : start + length };
}

/** The line `name = "value"`, and what lies between its quotes. */
export function entryIn(text: string, table: string, name: string) {
  const span = tableSpan(text, table);
  const entry = new RegExp(String.raw`^([ \t]*["']?${name}["']?[ \t]*=[ \t]*["'])([^"'\n]*).*\n?`, "m");
  const match = span && entry.exec(text.slice(span.start, span.end));
  if (!span || !match) return undefined;
  const [whole, lead = "", value = ""] = match;
  const start = span.start + match.index;
  return {
    line: { start, end: start + whole.length },
    value: { start: start + lead.length, end: start + lead.length + value.length },
  };
}
