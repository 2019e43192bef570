import { excerpt } from "../../core/excerpt.js";
import {
  type Directive,
  type DirectiveCall,
  DirectiveError,
  type ParserContext,
  type SourceLine,
} from "../extension.js";
import { linesText, toSourceLines } from "../lines.js";
import type { Block, LiteralBlock } from "../nodes.js";
import { styled } from "../roles.js";
import { normalizeName } from "../tree.js";
import { COMMON_OPTIONS, INTEGER, ONE_PHRASE, optionReader, requireContent, warn } from "./call.js";

const CLIPPING_OPTIONS = ["start-line", "end-line", "start-after", "end-before"];
const ENTITY_SET = /^<(?:iso|mml|xhtml1-)[\w-]+\.txt>$/;
const WIDEST_TAB = 32;

/** The text classes that `<s5defs.txt>` makes roles of. */
const SLIDE_ROLES = `black gray silver white maroon red magenta fuchsia pink orange yellow lime green olive teal cyan
  aqua blue navy purple huge big small tiny outline print handout incremental`;

export const include: Directive = {
  arguments: ONE_PHRASE,
  options: [
    ...COMMON_OPTIONS,
    ...CLIPPING_OPTIONS,
    "literal",
    "code",
    "number-lines",
    "encoding",
    "tab-width",
    "parser",
  ],
  run(call, parser) {
    const { at, options } = call;
    const name = pathOf(call.arguments[0] ?? "");
    if (includeStandardFile(name, parser)) return [];
    const file = parser.readFile(name, at, options.encoding);
    if (!file) return [missing(call, name)];
    const lines = clip(file, call, parser);
    const isRst = options.parser === undefined || /^(?:rst|rest|restructuredtext)$/i.test(options.parser);
    if (!isRst) warn(call, parser, `cannot use the parser "${options.parser}", so the file is kept as it is written`);
    if ("literal" in options || "code" in options || !isRst) {
      const block: LiteralBlock = { type: "literal_block", at, value: linesText(lines) };
      return [options.code ? { ...block, language: options.code } : block];
    }
    // A file may include another part of itself.
    const key = [file.path, ...CLIPPING_OPTIONS.map((option) => options[option] ?? "")].join("\n").trimEnd();
    if (parser.include(lines, key)) return [];
    parser.report("missing-include", at, `"${name}" includes itself, and is not included again`);
    return [missing(call, name)];
  },
};

export const raw: Directive = {
  arguments: ONE_PHRASE,
  options: ["file", "url", "encoding", "class"],
  content: true,
  run(call, parser) {
    const [format = "", ...early] = (call.arguments[0] ?? "").split("\n");
    const lacksBlankLine = early.some((line) => /[^\w ]/.test(line));
    if (lacksBlankLine) warn(call, parser, "needs a blank line before its content");
    const lines = lacksBlankLine ? [...call.argumentLines.slice(1), ...call.content] : contentOrFile(call, parser);
    if (!Array.isArray(lines)) return [lines];
    const formats = lacksBlankLine ? format : [format, ...early].join(" ");
    return [{ type: "raw", at: call.at, format: normalizeName(formats), value: linesText(lines) }];
  },
};

/** A directive's content, or that of its `:file:`, or else a remark that stands for it. A `:url:` is never loaded. */
export function contentOrFile(call: DirectiveCall, parser: ParserContext): SourceLine[] | Block {
  const { file, url, encoding } = call.options;
  if (call.content.length > 0 && (file ?? url) !== undefined) warn(call, parser, "has content, so its file is ignored");
  if (call.content.length > 0 || !(file || url)) return requireContent(call);
  if (!file) {
    parser.report("missing-include", call.at, `"${url}" is not loaded, since nothing is read from a URL`);
    return missing(call, url ?? "");
  }
  const read = parser.readFile(pathOf(file), call.at, encoding);
  return read ? toSourceLines(read.text, read.path, 1, 0) : missing(call, file);
}

const pathOf = (written: string) => written.split("\n").reduce((path, part) => path + part.trim(), "");

function missing({ at }: DirectiveCall, name: string): Block {
  return { type: "system_message", at, value: `The content of ${excerpt(name)} could not be included.` };
}

function includeStandardFile(name: string, parser: ParserContext): boolean {
  if (name === "<s5defs.txt>") {
    for (const role of SLIDE_ROLES.split(/\s+/)) parser.defineRole(role, styled("inline"));
    return true;
  }
  parser.document.usesEntities ||= ENTITY_SET.test(name);
  return ENTITY_SET.test(name);
}

/** The part of the file that the options ask for, with its true lines. */
function clip(file: { path: string; text: string }, call: DirectiveCall, parser: ParserContext): SourceLine[] {
  const option = optionReader(call, parser);
  const all = file.text.split(/(?<=\n)/);
  const startLine = Number(option("start-line", INTEGER) ?? 0);
  const endLine = Number(option("end-line", INTEGER) ?? all.length);
  let start = all.slice(0, startLine).join("").length;
  let end = all.slice(0, endLine).join("").length;
  const find = (name: string, marker: string) => {
    const index = file.text.slice(0, end).indexOf(marker, start);
    if (index < 0) throw new DirectiveError(`the text of :${name}: is not in the file`);
    return index;
  };
  const { "start-after": after, "end-before": before } = call.options;
  if (after) start = find("start-after", after) + after.length;
  if (before) end = find("end-before", before);

  const skipped = file.text.slice(0, start).split("\n");
  const tabWidth = Math.min(Number(option("tab-width", INTEGER) ?? 8), WIDEST_TAB);
  const lines = parser.toLines(file.text.slice(start, end), file.path, skipped.length, tabWidth);
  if (lines[0]) lines[0].column += skipped.at(-1)?.length ?? 0;
  return lines;
}
