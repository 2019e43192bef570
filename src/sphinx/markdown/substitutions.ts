import type { Html, Nodes } from "mdast";
import type { InlinePattern } from "../../commonmark/patterns.js";
import type { Location } from "../../core/location.js";
import type { SourceLine } from "../../rst/extension.js";
import type { Block, Inline } from "../../rst/nodes.js";
import type { MystPassage } from "./passage.js";

/** `{{ version }}`, which stays whole in an `html` node. MyST takes any expression of Jinja's; only a name or `env.config.NAME` is read here. */
export const SUBSTITUTION: InlinePattern = {
  start: "{",
  pattern: /\{\{[^{}]{1,999}\}\}/y,
  build: (value) => [{ type: "html", value }],
};

export const isSubstitution = (node: Nodes): node is Html => node.type === "html" && node.value.startsWith("{{");

/** Parses the text that a substitution stands for. Nothing, with a warning, if that is not known. */
function expand<T>(
  written: string,
  at: Location,
  passage: MystPassage,
  parse: (lines: SourceLine[]) => T,
): T | undefined {
  const { substitutions } = passage.page.settings;
  const name = written.slice(2, -2).trim();
  const value = substitutions.get(name);
  if (typeof value !== "string" && typeof value !== "number") {
    const cause = substitutions.has(name)
      ? "has no literal value"
      : /^\w+$/.test(name)
        ? "is not defined"
        : "is an expression, which is not evaluated";
    return void passage.parser.report("unknown-substitution", at, `the substitution "${name}" ${cause}`);
  }
  const text = String(value);
  passage.parser.countSize(text.length + name.length, at);
  // While it is being expanded it has no value, which ends a loop.
  substitutions.set(name, undefined);
  try {
    return parse(text.split("\n").map((line) => ({ ...at, text: line })));
  } finally {
    substitutions.set(name, value);
  }
}

export function substituteInline({ value }: Html, at: Location, passage: MystPassage): Inline[] {
  return (
    expand(value, at, passage, (lines) => passage.parser.parseInlineLines(lines)) ?? [{ type: "literal", at, value }]
  );
}

/** A substitution that is a whole paragraph may stand for blocks. */
export function substituteBlock({ value }: Html, at: Location, passage: MystPassage): Block[] {
  const blocks = expand(value, at, passage, (lines) => passage.parser.parseBlocks(lines));
  return blocks ?? [{ type: "paragraph", at, children: [{ type: "literal", at, value }] }];
}
