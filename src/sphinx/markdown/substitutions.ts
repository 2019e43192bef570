import type { Paragraph } from "mdast";
import type { Location } from "../../core/location.js";
import type { SourceLine } from "../../rst/extension.js";
import type { Block, Inline } from "../../rst/nodes.js";
import type { Passage } from "./passage.js";

/** `{{ version }}`. MyST takes any expression of Jinja's; only a name is read here. */
const SUBSTITUTION = /\{\{([^{}]+)\}\}/;

/** Parses the text that `expression` stands for. Nothing, with a warning, if that is not known. */
function expand<T>(
  expression: string,
  at: Location,
  passage: Passage,
  parse: (lines: SourceLine[]) => T,
): T | undefined {
  const { substitutions } = passage.page.settings;
  const name = expression.trim();
  const value = substitutions.get(name);
  if (typeof value !== "string" && typeof value !== "number") {
    const cause = substitutions.has(name) ? "has no literal value" : "is not defined";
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

export function substituteInline(text: string, at: Location, passage: Passage): Inline[] {
  const parts = passage.page.settings.has("substitution") ? text.split(SUBSTITUTION) : [text];
  // Splitting gives text and an expression, in turns.
  return parts.flatMap((part, index): Inline[] => {
    if (index % 2 === 0) return part === "" ? [] : [{ type: "text", at, value: part }];
    const expanded = expand(part, at, passage, (lines) => passage.parser.parseInlineLines(lines));
    return expanded ?? [{ type: "text", at, value: `{{${part}}}` }];
  });
}

/** A substitution that is a whole paragraph may stand for blocks. */
export function substituteBlock(node: Paragraph, passage: Passage): Block[] | undefined {
  if (!passage.page.settings.has("substitution")) return undefined;
  const [whole, expression = ""] = SUBSTITUTION.exec(passage.source(node)) ?? [];
  if (whole !== passage.source(node)) return undefined;
  const at = passage.at(node);
  const blocks = expand(expression, at, passage, (lines) => passage.parser.parseBlocks(lines));
  return blocks ?? [{ type: "paragraph", at, children: [{ type: "text", at, value: whole }] }];
}
