import { dirname, join } from "../../src/core/paths.js";
import type { Docstring } from "../../src/julia/docstrings.js";
import { stringValue } from "../../src/julia/string-value.js";
import type { StringToken } from "../../src/julia/tokens.js";
import { escapeForString } from "../../src/julia/write-string.js";
import type { DocileContext } from "./context.js";
import type { DocstringRule } from "./draft.js";

/** `file"page.md"`, and a docstring that is the path of a file, which Docile replaced by what the file holds. */
export const readFromFile: DocstringRule = (draft, context) => {
  const { doc } = draft;
  const literal = pathLiteral(doc, context);
  if (!literal) return;
  if (!context.report("doc-file", doc, "the text is read from its file with `read`")) {
    draft.staysWhole = true;
    return;
  }
  const path = escapeForString(stringValue(context.source.text, literal, "0.6").text, { prefix: "", quote: '"' });
  draft.headEdits.push({ start: literal.start, end: literal.end, text: readingOf(`"${path}"`) });
  draft.value = undefined;
  draft.isLiteral = false;
  draft.isModernised ||= doc.form !== "arrow";
};

/** Code for the text of the file at `path`, an expression that is relative to the source file. */
export function readingOf(path: string): string {
  return `read(joinpath(@__DIR__, ${path}), String)`;
}

function pathLiteral({ call, literal, value }: Docstring, { source, pkg }: DocileContext): StringToken | undefined {
  const [string, more] = call?.argument ?? [literal];
  if (string?.kind !== "string" || more) return undefined;
  if (string.prefix === "file") return string;
  const path = value?.text ?? "";
  const isPath = !string.prefix && /^[\w./-]+\.(?:md|txt)$/.test(path) && pkg.loadsDocile;
  return isPath && pkg.hasFile(join(dirname(source.file), path)) ? string : undefined;
}
