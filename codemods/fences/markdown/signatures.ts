import { change, type Finding, quoted } from "./finding.js";
import { CODE_INDENT, marginOf } from "./lines.js";
import type { Page } from "./page.js";
import { ofType, spansBelow } from "./spans.js";

const SIGNATURE = /^ {1,3}@?[\p{L}_][\p{L}\p{N}_.!]*(?:[({].*)?$/u;

/** A docstring's signature with too little indent is prose. Where that costs it characters, it becomes code. */
export function signatures({ tree, lines }: Page): Finding[] {
  const [first, second] = tree.children;
  if (first?.type !== "paragraph" || first.position?.start.line !== 1) return [];
  const own = lines.slice(0, first.position.end.line);
  if (!own.every(({ text }) => SIGNATURE.test(text)) || (second?.position?.start.column ?? 1) > 1) return [];
  const [emphasis] = ofType(spansBelow(first), "emphasis", "strong");
  if (!emphasis) return [];
  const message = `Julia reads the signature ${quoted(own[0]?.text.trim() ?? "")} as prose, and finds emphasis in it`;
  const edits = own.flatMap((line) => change(line.start, marginOf(line), " ".repeat(CODE_INDENT)));
  return [{ rule: "signature-indent", offset: emphasis.start, message, edits }];
}
