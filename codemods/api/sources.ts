import { convertRules } from "../../src/convert/rules.js";
import type { Site } from "../../src/convert/site/site.js";
import type { Edit } from "../../src/core/change.js";
import { reporter } from "../../src/core/diagnostic.js";
import { applyLfEdits, type TextEdit } from "../../src/core/edits.js";
import type { Files } from "../../src/core/files.js";
import { addTo } from "../../src/core/groups.js";
import { writeDocstring } from "../../src/julia/write-string.js";
import { composeDocstring } from "./docstring.js";
import type { Move } from "./plan.js";

/** Writes each docstring above its definition. No other character of a file changes. */
export function sourceEdits(
  moves: readonly Move[],
  site: Site,
  successors: ReadonlyMap<string, string>,
  files: Files,
): Edit[] {
  const edits = new Map<string, TextEdit[]>();
  for (const { entries, definition } of moves) {
    const { file, item } = definition;
    const [outermost, ...inner] = [...file.modules, ...item.modules];
    const successor = (id: string) => {
      const name = successors.get(id);
      // Documenter looks a name up in the docstring's module, and a submodule does not know its package's name.
      return inner.length > 0 && name?.startsWith(`${outermost}.`) ? `Main.${name}` : name;
    };
    const { text, losses } = composeDocstring(entries, site, successor);
    for (const { draft, node } of entries.slice(0, 1)) {
      for (const { source, message } of losses) {
        reporter(convertRules, draft.diagnostics)("nearest-form", source ?? node.at, message);
      }
    }
    addTo(edits, file.source.file, insertion(file.source.text, item.start, text));
  }
  return [...edits].map(([path, made]) => ({ kind: "edit", path, text: applyLfEdits(files.read(path), made) }));
}

function insertion(source: string, offset: number, docstring: string): TextEdit {
  const start = source.lastIndexOf("\n", offset) + 1;
  const indent = source.slice(start, offset);
  const lineAbove = source.slice(source.lastIndexOf("\n", start - 2) + 1, start).trim();
  const gap = lineAbove === "" || lineAbove.startsWith("#") ? "" : "\n";
  return { start, end: start, text: `${gap}${indent}${writeDocstring(docstring, indent)}\n` };
}
