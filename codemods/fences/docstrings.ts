import { applyEdits, type TextEdit } from "../../src/core/edits.js";
import { type Docstring, findDocstrings } from "../../src/julia/docstrings.js";
import { scanJulia } from "../../src/julia/scan.js";
import { marginOf, type StringValue, stringValue } from "../../src/julia/string-value.js";
import type { StringToken } from "../../src/julia/tokens.js";
import { escapeForString } from "../../src/julia/write-string.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { ofType, spansBelow } from "./markdown/spans.js";
import { UNKNOWN, withUnknown } from "./markdown/unknown.js";
import type { Embedded } from "./pages.js";

/** Raw strings in which Markdown itself evaluates `$x`. */
const EVALUATED = ["md", "doc"];
const DEFINED = ["function", "method", "macro", "type", "constant"];
const MARKDOWN_PREFIXES = ["", "raw", ...EVALUATED];

/** The docstrings of a Julia file with LF line ends. Throws a `JuliaSyntaxError` if it cannot be scanned. */
export function docstringsIn(source: string, path: string): Embedded[] {
  return asEmbedded(findDocstrings(scanJulia(source, path)), source);
}

/** The Markdown of those among `docstrings` that hold some. */
export function asEmbedded(docstrings: readonly Docstring[], source: string): Embedded[] {
  return docstrings.flatMap((docstring): Embedded[] => {
    const { literal, value } = docstring;
    if (!literal || !value || !MARKDOWN_PREFIXES.includes(literal.prefix) || mayBeData(docstring)) return [];
    return [
      {
        markdown: withoutBreaksInCode(withoutInterpolations(value, literal), value, source),
        opening: literal.start,
        documents: docstring.target.name,
        toFileOffset: (offset) => value.offsets[offset] ?? literal.end,
        toFileEdits(edits) {
          const margin = marginOf(source, literal);
          const written = edits.map((edit) => asWritten(edit, { source, literal, value, margin }));
          return valueAfter(written, source, literal) === applyEdits(value.text, edits) ? written : undefined;
        },
      },
    ];
  });
}

/** A macro can give its own meaning to a string in its block, as ArgParse does with `"--flag"` above `help = "..."`. */
function mayBeData({ form, literal, block, target, detached }: Docstring): boolean {
  if (form !== "bare") return false;
  if (detached === "block") return true;
  return block.keyword === "begin" && literal?.quote === '"' && !DEFINED.includes(target.kind);
}

function withoutInterpolations({ text, interpolations }: StringValue, { prefix }: StringToken): string {
  if (!EVALUATED.includes(prefix)) return withUnknown(text, interpolations);
  const found = ofType(spansBelow(fromJuliaMarkdown(text)), "interpolation");
  // `$5` is an amount, unless the author shows with a `$name` that they know what the sign does.
  return withUnknown(text, found.every(({ node }) => /^\d/.test(node.value)) ? [] : found);
}

/** In `` `\n` `` the author meant to show the escape. Julia breaks the line there, but no indent mends that. */
function withoutBreaksInCode(markdown: string, value: StringValue, source: string): string {
  let isInCode = false;
  return markdown.replace(/`+|\n/g, (found, offset: number) => {
    if (found === "`") isInCode = !isInCode;
    if (found !== "\n") return found;
    isInCode &&= source[value.offsets[offset] ?? 0] === "\\";
    return isInCode ? UNKNOWN : found;
  });
}

interface Written {
  source: string;
  literal: StringToken;
  value: StringValue;
  /** The indent that Julia takes off each line. */
  margin: string;
}

function asWritten(edit: TextEdit, { source, literal, value, margin }: Written): TextEdit {
  const start = value.offsets[edit.start] ?? literal.content.end;
  const end = value.offsets[edit.end] ?? literal.content.end;
  const endsLine = value.text[edit.end] === "\n";
  // With the line end that follows, a last quote needs no escape and a last empty line no margin.
  const escaped = endsLine
    ? escapeForString(`${edit.text}\n`, literal, margin).slice(0, -`\n${margin}`.length)
    : escapeForString(edit.text, literal, margin, source[end] === '"');
  // An empty line lacks the margin until it gets content.
  const needsMargin = source[start - 1] === "\n" && (edit.text === "" ? !endsLine : !edit.text.startsWith("\n"));
  // `$5` is a syntax error in a plain string, so the dollar sign needs the string's escape as well as Markdown's.
  const isStrayDollar = !literal.prefix && edit.text.endsWith("\\") && source[end] === "$";
  return { start, end, text: (needsMargin ? margin : "") + escaped + (isStrayDollar ? "\\" : "") };
}

/** The run-time text after `edits`. A changed indent can change the margin, and so every line. */
function valueAfter(edits: readonly TextEdit[], source: string, { start, end }: StringToken): string | undefined {
  const own = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const edited = applyEdits(source.slice(start, end), own);
  // In `Markdown.doc"text"`, the string is not the first token.
  const token = scanJulia(edited, "docstring").root.statements[0]?.items.at(-1);
  return token?.kind === "string" ? stringValue(edited, token).text : undefined;
}
