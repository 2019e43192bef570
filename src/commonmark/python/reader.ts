import type { PhrasingContent } from "mdast";
import type { Report } from "../../core/diagnostic.js";
import type { Location } from "../../core/location.js";
import type { MdBlock } from "../../markdown/nodes.js";
import type { CommonmarkRule } from "../rules.js";
import type { Dialect } from "./dialect.js";

/** A line without the marks of the blocks around it. `at` is where `text` starts. */
export interface NumberedLine {
  text: string;
  at: Location;
}

/** What a block rule may ask of the page's reader. */
export interface PythonBlockReader {
  dialect: Dialect;
  report: Report<CommonmarkRule>;
  /** Where the blocks stand. */
  container: "page" | "item" | "other";
  blocks(lines: readonly NumberedLine[], container?: "item"): MdBlock[];
  /** The list is filled once all the page's definitions are known. */
  inline(lines: readonly NumberedLine[]): PhrasingContent[];
  define(kind: "link" | "footnote", label: string, url?: string, title?: string): void;
  /** The opening marks that have no closing one in the rest of these lines, so that none is looked for twice. */
  unclosed: Set<string>;
}

export interface ReadBlocks {
  blocks: MdBlock[];
  /** The index of the first line that is left. */
  end: number;
}

/** Reads the block that starts at `lines[start]`, if it is of the rule's kind. */
export type PythonBlockRule = (
  lines: readonly NumberedLine[],
  start: number,
  reader: PythonBlockReader,
) => ReadBlocks | undefined;

/** Python-Markdown's unit of indentation, whatever the marker of a list. */
export const TAB = 4;

export function sourceLines(file: string, text: string): NumberedLine[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ text: expandTabs(line), at: { file, line: index + 1, column: 1 } }));
}

function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/\t/g, (_, offset: number) => {
    const width = TAB - ((offset + added) % TAB);
    added += width - 1;
    return " ".repeat(width);
  });
}

export const textAt = (lines: readonly NumberedLine[], index: number) => lines[index]?.text ?? "";
export const isBlank = (text: string) => !/[^ ]/.test(text);
export const indentOf = (text: string) => text.search(/[^ ]|$/);
export const joinLines = (lines: readonly NumberedLine[]) => lines.map(({ text }) => text).join("\n");

export function sliceLine({ text, at }: NumberedLine, start: number, end?: number): NumberedLine {
  return { text: text.slice(start, end), at: { ...at, column: at.column + start } };
}

/** Takes up to `width` spaces off each line. */
export function dedent(lines: readonly NumberedLine[], width: number): NumberedLine[] {
  return lines.map((line) => sliceLine(line, Math.min(width, indentOf(line.text))));
}

/** The index of the first line from `start` on that `isWanted` accepts, or else the number of lines. */
export function findLine(
  lines: readonly NumberedLine[],
  start: number,
  isWanted: (text: string, index: number) => boolean,
): number {
  let index = start;
  while (index < lines.length && !isWanted(textAt(lines, index), index)) index++;
  return index;
}

/** Where the indented lines from `start` on end. Blank lines count only between them. */
export function indentedEnd(lines: readonly NumberedLine[], start: number): number {
  let end = findLine(lines, start, (text) => !isBlank(text) && indentOf(text) < TAB);
  while (end > start && isBlank(textAt(lines, end - 1))) end--;
  return end;
}
