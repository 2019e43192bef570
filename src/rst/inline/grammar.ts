import { LIMITS } from "../../core/limits.js";
import type { SourceLine } from "../extension.js";
import { locationIn } from "../lines.js";
import type { Inline } from "../nodes.js";
import type { Parser } from "../parser.js";
import { addRunningText } from "./addresses.js";
import { readEmphasis, readInlineTarget, readLiteral, readSubstitutionReference } from "./enclosed.js";
import { readGithubLink } from "./github-link.js";
import { readInterpretedText } from "./interpreted.js";
import { readFootnoteReference, readNamedReference } from "./references.js";
import { type InlineReader, InlineScanner } from "./scanner.js";
import { readSlip } from "./slips.js";

/** Every piece of markup holds one of these characters. A name or a role is found by looking back from it. */
const READERS: Readonly<Record<string, InlineReader>> = {
  "*": readEmphasis,
  "`": (scanner, index) =>
    readSlip(scanner, index) ?? (scanner.text[index + 1] === "`" ? readLiteral : readInterpretedText)(scanner, index),
  _: (scanner, index) => (scanner.text[index + 1] === "`" ? readInlineTarget : readNamedReference)(scanner, index),
  "|": readSubstitutionReference,
  "[": (scanner, index) => readFootnoteReference(scanner, index) ?? readGithubLink(scanner, index),
};

const MARK = /[*`_|[]/g;
/** No mark, escape or address, as in most cells and titles. */
const PLAIN_LINE = /^[^*`_|[\\:@]+$/;

export function readInlines(lines: readonly SourceLine[], parser: Parser): Inline[] {
  const only = lines.length === 1 ? lines[0] : undefined;
  if (only && PLAIN_LINE.test(only.text)) return [{ type: "text", at: locationIn(only), value: only.text }];
  const scanner = new InlineScanner(lines, parser);
  const { text } = scanner;
  const inlines: Inline[] = [];
  for (let index = nextMark(text, 0); index >= 0; index = nextMark(text, Math.max(index + 1, scanner.floor))) {
    const markup = READERS[text.charAt(index)]?.(scanner, index);
    if (!markup) continue;
    addRunningText(inlines, scanner, markup.start);
    for (const node of markup.nodes) inlines.push(node);
    scanner.floor = markup.end;
    // The parser counts the nodes only once they are all made.
    if (inlines.length > LIMITS.pageParts) parser.countParts(inlines.length, scanner.locate(index));
  }
  addRunningText(inlines, scanner, text.length);
  return inlines;
}

function nextMark(text: string, from: number): number {
  MARK.lastIndex = from;
  return MARK.test(text) ? MARK.lastIndex - 1 : -1;
}
