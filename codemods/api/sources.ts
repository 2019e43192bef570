import { convertRules } from "../../src/convert/rules.js";
import type { Site } from "../../src/convert/site/site.js";
import type { Edit } from "../../src/core/change.js";
import { reporter } from "../../src/core/diagnostic.js";
import { applyLfEdits, type TextEdit } from "../../src/core/edits.js";
import type { Files } from "../../src/core/files.js";
import { addTo } from "../../src/core/groups.js";
import type { Docstring } from "../../src/julia/docstrings.js";
import type { Declaration } from "../../src/julia/package/facts.js";
import { writeDocstring } from "../../src/julia/write-string.js";
import { composeDocstring } from "./docstring.js";
import type { ManualEntry } from "./entries.js";
import { withoutArguments } from "./links.js";
import { endOfLine } from "./placement.js";
import type { ApiPlan } from "./plan.js";
import { convertedDocstring } from "./rst-docstrings.js";

/**
 * Writes each moved entry above its definition, and converts the docstrings that Sphinx showed as RST. Only entries that
 * `isWanted` accepts take part. No other character of a file changes.
 */
export function sourceEdits(
  plan: ApiPlan,
  isWanted: (entry: ManualEntry) => boolean,
  site: Site,
  successors: ReadonlyMap<string, string>,
  files: Files,
): Edit[] {
  const edits = new Map<string, TextEdit[]>();
  const converted = new Set<Docstring>();
  for (const [filed, entry] of plan.shownBySphinx) {
    const { source, docstring } = filed;
    if (!isWanted(entry) || files.isIgnored(source.file) || converted.has(docstring)) continue;
    converted.add(docstring);
    const edit = convertedDocstring(filed, entry.draft.diagnostics);
    if (edit) addTo(edits, source.file, edit);
  }
  for (const { entries, declaration, call } of plan.moves.filter(
    (move) => !move.isDone && move.entries.some(isWanted),
  )) {
    const { source, start, module } = declaration;
    const { text, losses } = composeDocstring(entries, site, successorIn(module, successors));
    for (const { draft, node } of entries.slice(0, 1)) {
      for (const { source, message } of losses) {
        reporter(convertRules, draft.diagnostics)("nearest-form", source ?? node.at, message);
      }
    }
    addTo(edits, source.file, call ? below(declaration, call, text) : above(source.text, start, text));
  }
  return [...edits].map(([path, made]) => ({ kind: "edit", path, text: applyLfEdits(files.read(path), made) }));
}

/** Documenter looks a name up in the docstring's module, and a submodule does not know its package's name. */
function successorIn(module: string, successors: ReadonlyMap<string, string>) {
  const [outermost, ...inner] = module.split(".");
  return (id: string) => {
    const line = successors.get(id);
    if (line === undefined || inner.length === 0) return line;
    return withoutArguments(line.startsWith(`${outermost}.`) ? `Main.${line}` : line);
  };
}

function below(declaration: Declaration, call: string, docstring: string): TextEdit {
  const { source, start } = declaration;
  const at = endOfLine(declaration) ?? start;
  const indent = /^[ \t]*/.exec(source.text.slice(source.text.lastIndexOf("\n", start) + 1, start))?.[0] ?? "";
  const gap = /^\n[ \t]*\S/.test(source.text.slice(at, at + 200)) ? "\n" : "";
  return { start: at, end: at, text: `\n\n${indent}${writeDocstring(docstring, indent)}\n${indent}${call}${gap}` };
}

function above(source: string, offset: number, docstring: string): TextEdit {
  const start = source.lastIndexOf("\n", offset) + 1;
  const indent = source.slice(start, offset);
  const lineAbove = source.slice(source.lastIndexOf("\n", start - 2) + 1, start).trim();
  const gap = lineAbove === "" || lineAbove.startsWith("#") ? "" : "\n";
  return { start, end: start, text: `${gap}${indent}${writeDocstring(docstring, indent)}\n` };
}
