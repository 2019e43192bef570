import type { Code } from "mdast";
import type { MdBlock } from "../../markdown/nodes.js";
import {
  dedent,
  findLine,
  indentedEnd,
  indentOf,
  joinLines,
  type NumberedLine,
  type PythonBlockReader,
  type PythonBlockRule,
  TAB,
  textAt,
} from "./reader.js";

/** ```` ```julia ````, or `~~~ {.julia title="A"}`. */
const OPENING_FENCE = /^( {0,3})(`{3,}(?=[^`]*$)|~{3,})(.*)/;
/** `:::julia` or `#!julia` as the first line of indented code. With a path, it is a real shebang. */
const CODE_HEADER = /^(?::::+|#!)([\w#.+-]+)(?: +hl_lines=.*)? *(?:\n|$)/;

/** The index of the line that closes the fence at `start`. A fence that is never closed is text. */
export function closingFence(
  lines: readonly NumberedLine[],
  start: number,
  { unclosed }: PythonBlockReader,
): number | undefined {
  const [, indent = "", fence] = OPENING_FENCE.exec(textAt(lines, start)) ?? [];
  if (!fence || unclosed.has(fence)) return undefined;
  const end = findLine(lines, start + 1, (text) => text.trim() === fence && indentOf(text) < indent.length + TAB);
  if (end < lines.length) return end;
  unclosed.add(fence);
  return undefined;
}

export const fencedCode: PythonBlockRule = (lines, start, reader) => {
  const end = closingFence(lines, start, reader);
  const first = lines[start];
  if (end === undefined || !first) return undefined;
  const [, indent = "", , info = ""] = OPENING_FENCE.exec(first.text) ?? [];
  const lang = /^[ {]*\.?([@\w#.+-]+)(?![\w=])/.exec(info)?.[1];
  const value = joinLines(dedent(lines.slice(start + 1, end), indent.length));
  if ((indent || reader.container !== "page") && !reader.dialect.features.has("nestedFences")) {
    reader.report("markdown-slip", first.at, "MkDocs did not read an indented fence; it is a code block now");
  }
  if (lang === "mermaid") {
    reader.report("unconverted-markdown", first.at, "Documenter does not draw mermaid, so the page shows its source");
  }
  const title = /\btitle=(["'])(.+?)\1/.exec(info)?.[2];
  const caption: MdBlock[] = title
    ? [{ type: "paragraph", children: [{ type: "emphasis", children: [{ type: "text", value: title }] }] }]
    : [];
  const hasMaths = reader.dialect.features.has("maths") || reader.dialect.features.has("scriptMaths");
  const block: MdBlock = lang === "math" && hasMaths ? { type: "math", value } : { type: "code", lang, value };
  return { blocks: [...caption, block], end: end + 1 };
};

export const indentedCode: PythonBlockRule = (lines, start, { dialect }) => {
  if (indentOf(textAt(lines, start)) < TAB) return undefined;
  const end = indentedEnd(lines, start);
  const code: Code = { type: "code", value: joinLines(dedent(lines.slice(start, end), TAB)) };
  const header = dialect.features.has("codeHeaders") ? CODE_HEADER.exec(code.value) : null;
  return { blocks: [header ? { ...code, lang: header[1], value: code.value.slice(header[0].length) } : code], end };
};
