import { insert } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import type { Finding } from "./finding.js";
import { CODE_INDENT, marginOf } from "./lines.js";
import type { Page } from "./page.js";
import { ofType, spansBelow } from "./spans.js";

/** A call without its arguments. A name alone counts only if it is indented. */
const SIGNATURE = /^ *@?[\p{L}_][\p{L}\p{N}_.!]*(?:\(\))+(?: *(?:where|->|::).*)?$|^ +@?[\p{L}_][\p{L}\p{N}_.!]*$/u;

/** A docstring's signature with too little indent is prose. Where that costs it characters, it becomes code. */
export function signatures({ tree, lines }: Page): Finding[] {
  const [first, second] = tree.children;
  if (first?.type !== "paragraph" || first.position?.start.line !== 1) return [];
  const [emphasis] = ofType(spansBelow(first), "emphasis", "strong");
  const own = lines.slice(0, first.position.end.line);
  if (!emphasis || (second?.position?.start.column ?? 1) > 1) return [];
  const source = own.map(({ text }) => text).join("\n");
  const calls = withoutArguments(source).split("\n");
  if (!calls.every((call) => SIGNATURE.test(call.trimEnd()))) return [];
  const least = own.reduce((width, line) => Math.min(width, marginOf(line).length), CODE_INDENT);
  const message = `Julia reads the signature ${quoted(source.trim())} as prose, and finds emphasis in it`;
  const edits = own.map(({ start }) => insert(start, " ".repeat(CODE_INDENT - least)));
  return [{ rule: "signature-indent", offset: emphasis.start, message, edits }];
}

/** Each outermost pair of parentheses or braces becomes `()`. */
function withoutArguments(source: string): string {
  let depth = 0;
  return source.replace(/[(){}]|[^(){}]+/g, (token) => {
    if (token === "(" || token === "{") return ++depth === 1 ? "(" : "";
    if (token === ")" || token === "}") return --depth === 0 ? ")" : "";
    return depth === 0 ? token : "";
  });
}
