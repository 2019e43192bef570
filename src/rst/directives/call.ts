import { type DirectiveCall, DirectiveError, type ParserContext, type SourceLine } from "../extension.js";
import { locationIn } from "../lines.js";
import type { Title } from "../nodes.js";

// What the directives' handlers share. A wrong option warns and is ignored; only a call that gives nothing throws.

export const COMMON_OPTIONS = ["class", "name"] as const;

/** `:collapsible:` is from Sphinx 8.2. */
export const ADMONITION_OPTIONS = [...COMMON_OPTIONS, "collapsible"] as const;

export const ONE_PHRASE = { required: 1, rest: true } as const;
export const OPTIONAL_PHRASE = { required: 0, optional: 1, rest: true } as const;

export function warn({ name, at }: DirectiveCall, parser: ParserContext, fault: string): void {
  parser.report("invalid-directive", at, `"${name}" ${fault}`);
}

/** Topics and sidebars stand in for sections, so they belong where a section could start, or a topic in a sidebar. */
export function warnIfNested(call: DirectiveCall, parser: ParserContext): void {
  const isAllowed = parser.place === "section" || (parser.place === "sidebar" && call.name !== "sidebar");
  if (!isAllowed)
    parser.reportHarmless("invalid-directive", call.at, `"${call.name}" cannot stand inside another block`);
}

export function requireContent({ content }: DirectiveCall): SourceLine[] {
  if (content.length === 0) throw new DirectiveError("it needs indented content");
  return content;
}

export function titleOf(lines: readonly SourceLine[], parser: ParserContext): Title | undefined {
  return lines[0] && { type: "title", at: locationIn(lines[0]), children: parser.parseInlineLines(lines) };
}

export interface ValueKind {
  pattern: RegExp;
  expected: string;
}

export const COUNT: ValueKind = { pattern: /^\d+$/, expected: "a whole number" };
export const INTEGER: ValueKind = { pattern: /^-?\d+$/, expected: "an integer" };
export const FLAG: ValueKind = { pattern: /^$/, expected: "without a value" };
export const LENGTH: ValueKind = {
  pattern: /^(?:\d+(?:\.\d*)?|\.\d+) *(?:em|ex|px|in|cm|mm|pt|pc|%)?$/,
  expected: "a length, such as 200px",
};

export function oneOf(...choices: string[]): ValueKind {
  return { pattern: new RegExp(`^(?:${choices.join("|")})$`, "i"), expected: `one of ${choices.join(", ")}` };
}

/** Markdown could not keep these anyway. */
const LAYOUT_OPTIONS = new Set(["width", "height", "scale", "align", "widths", "backlinks"]);

/** Gives the value of an option if it is there and of the right kind. */
export function optionReader(call: DirectiveCall, parser: ParserContext) {
  return (name: string, { pattern, expected }: ValueKind): string | undefined => {
    const value = call.options[name];
    if (value === undefined || pattern.test(value)) return value;
    const report = LAYOUT_OPTIONS.has(name) ? parser.reportHarmless : parser.report;
    return void report("invalid-directive", call.at, `"${call.name}" ignores :${name}:, which must be ${expected}`);
  };
}

/** The character that a code such as `U+2014`, `0x2014`, `&#x2014;` or `8212` stands for. Other text is itself. */
export function decodeCharacter(code: string): string {
  const hex = /^(?:0x|x|\\x|U\+?|\\u)([0-9a-f]+)$|^&#x([0-9a-f]+);$/i.exec(code);
  if (!hex && !/^\d+$/.test(code)) return code;
  const value = hex ? Number.parseInt(hex[1] ?? hex[2] ?? "", 16) : Number(code);
  if (value > 0x10ffff) throw new DirectiveError(`${code} is not a Unicode character`);
  return String.fromCodePoint(value);
}
