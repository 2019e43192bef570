import type { Location } from "../../core/location.js";
import { runDirective } from "../../rst/block/directive.js";
import type { SourceLine } from "../../rst/extension.js";
import { dedent, linesText, sliceLine, toSourceLines, trimLine } from "../../rst/lines.js";
import type { Block } from "../../rst/nodes.js";
import { RST } from "../../rst/parser.js";
import type { MystPassage } from "./passage.js";

export interface MystFence {
  at: Location;
  /** What follows the opening marks. */
  info: SourceLine;
  content: SourceLine[];
}

/** `{note} A title`. */
const DIRECTIVE_INFO = /^\{([^{}\s]+)\}\s*/;
/** `:width: 50%`. Three colons open a fence instead. */
const OPTION = /^\s*:[^:\s]+:(?:\s|$)/;
const YAML_BORDER = /^-{3,}\s*$/;
/** A YAML value in quotes, or the mark of one that takes the indented lines below. */
const QUOTED_VALUE = /^(:[^:]+:)\s+(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|[|>][+-]?)\s*$/;

/** The blocks of a fence that holds a directive or RST. Nothing for one that holds code. */
export function readFence(
  { at, content, ...fence }: MystFence,
  passage: MystPassage,
  source: () => string,
): Block[] | undefined {
  const { parser, page } = passage;
  const info = trimLine(fence.info);
  const [word = ""] = info.text.split(/\s/, 1);
  const braced = page.settings.isMyst ? DIRECTIVE_INFO.exec(info.text) : null;
  const name = braced?.[1] ?? (page.settings.fenceDirectives.includes(word) ? word : undefined);
  if (/^eval[-_]rst$/.test(name ?? word)) {
    const lines = content.flatMap((line) => asRstLine(line));
    parser.inLanguage(RST, () => parser.include(lines, `${at.file}:${at.line}`));
    return [];
  }
  if (name === undefined) return word === "math" ? [{ type: "math_block", at, value: linesText(content) }] : undefined;

  const first = sliceLine(info, braced?.[0].length ?? info.text.length, info.text.length);
  const directive = parser.findDirective(name.toLowerCase());
  const { options, body } = directive?.options?.length ? splitOptions(content) : { options: [], body: content };
  // A directive without arguments starts its content on the fence's own line.
  const opensContent = !directive?.arguments && first.text !== "";
  const blank = { ...first, text: "" };
  const lines = opensContent ? [blank, ...options, blank, first, ...body] : [first, ...options, blank, ...body];
  return runDirective({ name, at, lines, source }, parser);
}

function asRstLine(line: SourceLine): SourceLine[] {
  return toSourceLines(`${line.text}\n`, line.file, line.line).map((each) => ({ ...each, column: line.column }));
}

/** Options are written as in RST, or as YAML between lines of dashes. Both are given in RST's form. */
function splitOptions(content: SourceLine[]): { options: SourceLine[]; body: SourceLine[] } {
  if (YAML_BORDER.test(content[0]?.text ?? "")) {
    const end = content.findIndex(({ text }, index) => index > 0 && YAML_BORDER.test(text));
    const entries = dedent(content.slice(1, end < 0 ? undefined : end)).filter(({ text }) => !/^\s*(#|$)/.test(text));
    const options = entries.map((line) => (line.text.startsWith(" ") ? line : { ...line, text: `:${line.text}` }));
    return { options: options.map(unquoted), body: end < 0 ? [] : content.slice(end + 1) };
  }
  const end = content.findIndex(({ text }) => !OPTION.test(text));
  const count = end < 0 ? content.length : end;
  return { options: content.slice(0, count).map(trimLine).map(unquoted), body: content.slice(count) };
}

function unquoted(line: SourceLine): SourceLine {
  const [, name, double, single] = QUOTED_VALUE.exec(line.text) ?? [];
  const text = name ? `${name} ${double?.replace(/\\(["\\])/g, "$1") ?? single ?? ""}` : line.text;
  return { ...line, text: text.trimEnd() };
}
