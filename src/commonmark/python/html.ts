import type { MdBlock } from "../../markdown/nodes.js";
import { BLOCK_ELEMENTS, htmlTokens, VOID_ELEMENTS, writeTag } from "../html.js";
import {
  dedent,
  findLine,
  indentOf,
  isBlank,
  joinLines,
  type NumberedLine,
  type PythonBlockReader,
  type PythonBlockRule,
  sliceLine,
  textAt,
} from "./reader.js";

/** The name of the block element that opens a line, or "!--" for a comment. */
export function htmlOpening(text: string): string | undefined {
  const name = /^ {0,3}<(!--|[a-z][a-z\d]*(?=[\s/>]|$))/i.exec(text)?.[1]?.toLowerCase();
  return name === "!--" || BLOCK_ELEMENTS.has(name ?? "") ? name : undefined;
}

/** Unlike CommonMark's, a block of HTML runs over blank lines to its closing tag, and has no Markdown in it. */
export const htmlBlock: PythonBlockRule = (lines, start, reader) => {
  const name = htmlOpening(textAt(lines, start));
  if (name === undefined) return undefined;
  const close = closingTag(lines, start, name, reader);
  const end = close ? close.index + 1 : findLine(lines, start, isBlank);
  const own = lines.slice(start, end);
  const last = own.at(-1);
  // What follows the closing tag on its line is Markdown again.
  const rest = close && last ? sliceLine(last, close.column) : undefined;
  if (close && last) own[own.length - 1] = sliceLine(last, 0, close.column);
  const after = rest && !isBlank(rest.text) ? reader.blocks(dedent([rest], rest.text.length)) : [];
  const blocks = (close && withMarkdown(own, reader)) || [{ type: "html", value: joinLines(own).trim() }];
  return { blocks: [...blocks, ...after], end };
};

function closingTag(lines: readonly NumberedLine[], start: number, name: string, { unclosed }: PythonBlockReader) {
  if (unclosed.has(name)) return undefined;
  const marks =
    name === "!--" ? /-->/g : VOID_ELEMENTS.has(name) ? />/g : new RegExp(`<${name}(?=[\\s>]|$)|</${name} *>`, "gi");
  let depth = 0;
  for (let index = start; index < lines.length; index++) {
    for (const { 0: mark, index: offset } of textAt(lines, index).matchAll(marks)) {
      depth += mark.endsWith(">") ? -1 : 1;
      if (depth <= 0) return { index, column: offset + mark.length };
    }
  }
  unclosed.add(name);
  return undefined;
}

/** `<div markdown="1">` asks for Markdown between its tags. */
function withMarkdown(lines: readonly NumberedLine[], reader: PythonBlockReader): MdBlock[] | undefined {
  if (!reader.dialect.features.has("markdownInHtml")) return undefined;
  const html = joinLines(lines);
  const tokens = htmlTokens(html);
  const [open, close] = [tokens.find(({ kind }) => kind === "open"), tokens.at(-1)];
  if (open?.kind !== "open" || close?.kind !== "close" || (open.attributes.get("markdown") ?? "0") === "0")
    return undefined;
  let offset = 0;
  const inside = lines.flatMap((line) => {
    const [from, to] = [open.end - offset, close.start - offset];
    offset += line.text.length + 1;
    return from > line.text.length || to < 0 ? [] : sliceLine(line, Math.max(from, 0), to);
  });
  const margin = indentOf(inside.find(({ text }) => !isBlank(text))?.text ?? "");
  const attributes = [...open.attributes].filter(([key]) => key !== "markdown");
  return [
    { type: "html", value: writeTag(open.name, attributes) },
    ...reader.blocks(dedent(inside, margin)),
    { type: "html", value: html.slice(close.start) },
  ];
}
