import { type Directive, type DirectiveCall, DirectiveError } from "../extension.js";
import { linesText } from "../lines.js";
import type { Block, SubstitutionDefinition } from "../nodes.js";
import { decodeCharacter, ONE_PHRASE, requireContent } from "./call.js";

// Directives that only define substitutions. The parser takes the inline nodes out of the paragraph they give.

function definedBy({ substitution }: DirectiveCall): SubstitutionDefinition {
  if (!substitution) throw new DirectiveError("it can only define a substitution");
  return substitution;
}

function plainParagraph({ at }: DirectiveCall, value: string): Block[] {
  return [{ type: "paragraph", at, children: [{ type: "text", at, value }] }];
}

export const replace: Directive = {
  content: true,
  run(call, parser) {
    definedBy(call);
    const content = requireContent(call);
    if (content.some(({ text }) => text === "")) throw new DirectiveError("it can hold only one paragraph");
    return [{ type: "paragraph", at: call.at, children: parser.parseInlineLines(content) }];
  },
};

export const unicode: Directive = {
  arguments: ONE_PHRASE,
  options: ["trim", "ltrim", "rtrim"],
  run(call) {
    const substitution = definedBy(call);
    if ("trim" in call.options || "ltrim" in call.options) substitution.ltrim = true;
    if ("trim" in call.options || "rtrim" in call.options) substitution.rtrim = true;
    const [codes = ""] = (call.arguments[0] ?? "").split(/(?:^|\s)\.\. /);
    return plainParagraph(call, codes.split(/\s+/).map(decodeCharacter).join(""));
  },
};

const twoDigits = (value: number) => String(value).padStart(2, "0");

/** The common conversions of C's `strftime`. */
const DATE_FIELDS: Readonly<Record<string, (now: Date) => string>> = {
  Y: (now) => String(now.getFullYear()),
  y: (now) => twoDigits(now.getFullYear() % 100),
  m: (now) => twoDigits(now.getMonth() + 1),
  d: (now) => twoDigits(now.getDate()),
  H: (now) => twoDigits(now.getHours()),
  M: (now) => twoDigits(now.getMinutes()),
  S: (now) => twoDigits(now.getSeconds()),
  B: (now) => now.toLocaleString("en", { month: "long" }),
  b: (now) => now.toLocaleString("en", { month: "short" }),
  A: (now) => now.toLocaleString("en", { weekday: "long" }),
  a: (now) => now.toLocaleString("en", { weekday: "short" }),
  "%": () => "%",
};

export const date: Directive = {
  content: true,
  run(call) {
    definedBy(call).isDate = true;
    const now = new Date();
    const format = linesText(call.content) || "%Y-%m-%d";
    return plainParagraph(
      call,
      format.replace(/%(.)/g, (field, letter: string) => DATE_FIELDS[letter]?.(now) ?? field),
    );
  },
};
