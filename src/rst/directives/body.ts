import { nestLines } from "../block/line-block.js";
import { parseQuotes } from "../block/quote.js";
import type { Directive } from "../extension.js";
import { indentOf, linesText, locationIn, trimLine } from "../lines.js";
import type { AdmonitionType, LiteralBlock, MathBlock, TitledBlock } from "../nodes.js";
import { addClasses, classNames, textOf } from "../tree.js";
import {
  ADMONITION_OPTIONS,
  COMMON_OPTIONS,
  ONE_PHRASE,
  OPTIONAL_PHRASE,
  optionReader,
  requireContent,
  titleOf,
  warn,
  warnIfNested,
} from "./call.js";

const OPTIONAL_INTEGER = { pattern: /^(?:-?\d+)?$/, expected: "an integer" };

export function admonition(type: AdmonitionType): Directive {
  return {
    options: ADMONITION_OPTIONS,
    content: true,
    takesFields: true,
    run: (call, parser) => [{ type, at: call.at, children: parser.parseBlocks(requireContent(call)) }],
  };
}

export function titled(type: TitledBlock["type"]): Directive {
  return {
    arguments: OPTIONAL_PHRASE,
    options: type === "sidebar" ? [...COMMON_OPTIONS, "subtitle"] : ADMONITION_OPTIONS,
    content: true,
    run(call, parser) {
      const { argumentLines } = call;
      // With no content, lines below the title were meant as the content.
      const titleLines = call.content.length > 0 ? argumentLines : argumentLines.slice(0, 1);
      const content = call.content.length > 0 ? call.content : argumentLines.slice(1);
      const title = titleOf(titleLines, parser);
      const subtitle = titleOf(call.optionLines.subtitle ?? [], parser);
      if (call.content.length === 0) warn(call, parser, "needs a blank line and then indented content");
      else if (!title && (type !== "sidebar" || subtitle)) warn(call, parser, "needs a title");
      if (type !== "admonition") warnIfNested(call, parser);
      const children = parser.parseBlocks(content, { sidebar: type === "sidebar" });
      const block: TitledBlock = { type, at: call.at, children };
      if (title) block.title = title;
      if (subtitle) block.subtitle = { ...subtitle, type: "subtitle" };
      return [block];
    },
  };
}

export const rubric: Directive = {
  arguments: ONE_PHRASE,
  options: [...COMMON_OPTIONS, "heading-level"],
  run: ({ at, argumentLines }, parser) => [{ type: "rubric", at, children: parser.parseInlineLines(argumentLines) }],
};

/** `epigraph`, `highlights` and `pull-quote` differ only in their class. */
export const quotation: Directive = {
  content: true,
  run: (call, parser) => parseQuotes(requireContent(call), parser).map((quote) => ({ ...quote, classes: [call.name] })),
};

export function group(type: "compound" | "header" | "footer"): Directive {
  return {
    options: type === "compound" ? COMMON_OPTIONS : undefined,
    content: true,
    run: (call, parser) => [{ type, at: call.at, children: parser.parseBlocks(requireContent(call)) }],
  };
}

export const container: Directive = {
  arguments: OPTIONAL_PHRASE,
  options: ["name"],
  content: true,
  run(call, parser) {
    const children = parser.parseBlocks(requireContent(call));
    return [{ type: "container", at: call.at, classes: classNames(call.arguments[0] ?? ""), children }];
  },
};

export const lineBlock: Directive = {
  options: COMMON_OPTIONS,
  content: true,
  run(call, parser) {
    const lines = requireContent(call).map((line) => ({
      line: { type: "line" as const, at: locationIn(line), children: parser.parseInlineLines([trimLine(line)]) },
      indent: line.text === "" ? undefined : indentOf(line.text),
    }));
    return [nestLines(lines, call.at)];
  },
};

export const parsedLiteral: Directive = {
  options: COMMON_OPTIONS,
  content: true,
  run(call, parser) {
    const parsed = parser.parseInlineLines(requireContent(call));
    return [{ type: "literal_block", at: call.at, value: textOf(parsed), parsed }];
  },
};

export const code: Directive = {
  arguments: { required: 0, optional: 1 },
  options: [...COMMON_OPTIONS, "number-lines"],
  content: true,
  run(call, parser) {
    const block: LiteralBlock = { type: "literal_block", at: call.at, value: linesText(requireContent(call)) };
    if (call.arguments[0]) block.language = call.arguments[0];
    const firstLineNumber = optionReader(call, parser)("number-lines", OPTIONAL_INTEGER);
    if (firstLineNumber !== undefined) block.firstLineNumber = Number(firstLineNumber || 1);
    addClasses(block, ["code"]);
    return [block];
  },
};

/** As in Sphinx, formulas that blank lines set apart stay in one block, since they are aligned with each other. */
export const math: Directive = {
  arguments: OPTIONAL_PHRASE,
  options: [...COMMON_OPTIONS, "label", "nowrap", "no-wrap"],
  content: true,
  run(call) {
    const [argument] = call.arguments;
    const content = linesText(argument === undefined ? requireContent(call) : call.content);
    const block: MathBlock = {
      type: "math_block",
      at: call.at,
      value: [argument, content].filter(Boolean).join("\n\n"),
    };
    if (call.options.label) block.label = call.options.label;
    if ("nowrap" in call.options || "no-wrap" in call.options) block.nowrap = true;
    return [block];
  },
};
