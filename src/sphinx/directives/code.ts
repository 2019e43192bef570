import { warn } from "../../rst/directives/call.js";
import type { Directive, DirectiveCall, ParserContext } from "../../rst/extension.js";
import { linesText } from "../../rst/lines.js";
import type { LiteralBlock } from "../../rst/nodes.js";
import type { TestBlock } from "../nodes.js";

export const DISPLAY_OPTIONS = [
  "caption",
  "name",
  "class",
  "force",
  "linenos",
  "lineno-start",
  "emphasize-lines",
  "dedent",
];

const LINE_OPTIONS = ["linenos", "lineno-start", "lineno-match", "number-lines", "emphasize-lines"];

/** A code block with the caption and the dedent that the directive asks for. */
export function literalBlock(
  call: DirectiveCall,
  parser: ParserContext,
  code: string,
  language?: string,
): LiteralBlock {
  const { caption, dedent } = call.options;
  return {
    type: "literal_block",
    at: call.at,
    value: dedent === undefined ? code : dedented(code, dedent ? Number(dedent) : undefined),
    language,
    lineOptions: LINE_OPTIONS.filter((name) => name in call.options),
    caption: caption ? parser.parseInlineLines(call.optionLines.caption ?? []) : undefined,
  };
}

function dedented(code: string, most = Number.POSITIVE_INFINITY): string {
  const lines = code.split("\n");
  const width = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), most);
  return lines.map((line) => line.slice(width)).join("\n");
}

/** One word directly below the directive's line is taken for its language, but was meant as the code. */
function keptArgument({ at, argumentLines: [line] }: DirectiveCall): LiteralBlock[] {
  return line && line.line > at.line ? [{ type: "literal_block", at, value: line.text.trim() }] : [];
}

export const codeBlock: Directive = {
  arguments: { required: 0, optional: 1 },
  options: [...DISPLAY_OPTIONS, "number-lines"],
  content: true,
  run(call, parser) {
    if (call.content.length === 0) warn(call, parser, "has no indented code below it");
    const isEmpty = call.content.length === 0 && !call.options.caption && !call.options.name;
    return isEmpty ? keptArgument(call) : [literalBlock(call, parser, linesText(call.content), call.arguments[0])];
  },
};

export const highlight: Directive = {
  arguments: { required: 1 },
  options: ["linenothreshold", "force"],
  run: ({ at, arguments: [language = ""] }) => [{ type: "highlightlang", at, value: language }],
};

/** A directive whose argument and content are code in `language`, such as a grammar or a graph. */
export function sourceDirective(language?: string): Directive {
  return {
    arguments: { required: 0, optional: 1, rest: true },
    content: true,
    run(call, parser) {
      const code = [call.arguments[0], linesText(call.content)].filter(Boolean).join("\n\n");
      return [literalBlock(call, parser, code, language)];
    },
  };
}

const FLAG_COMMENT = /[ \t]*#\s*doctest:(.*)$/gm;

export function testDirective(kind: TestBlock["kind"]): Directive {
  return {
    arguments: { required: 0, optional: 1, rest: true },
    options: ["hide", "options", "skipif", "pyversion", "trim-doctest-flags", "no-trim-doctest-flags"],
    content: true,
    run({ at, arguments: [argument = ""], options, content }) {
      // Code that starts right below the directive's line is taken for its argument.
      const isGroupList = /^[\w*,. -]*$/.test(argument);
      const code = [isGroupList ? "" : argument, linesText(content)].filter(Boolean).join("\n\n");
      const groups = isGroupList && argument ? argument.split(",").map((group) => group.trim()) : ["default"];
      const switches = [options.options, ...Array.from(code.matchAll(FLAG_COMMENT), (match) => match[1])];
      const flags = switches.join(" ").match(/(?<=\+)[A-Z_]+/g) ?? [];
      const value = code.replace(FLAG_COMMENT, "").replace(/^[ \t]*<BLANKLINE>$/gm, "");
      return [
        { type: "test_block", at, kind, groups, hidden: "hide" in options, flags, skipif: options.skipif, value },
      ];
    },
  };
}
