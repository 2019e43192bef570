import type { Inline } from "../nodes.js";
import { collapseWhitespace, normalizeName } from "../tree.js";
import { canEndAt } from "./characters.js";
import type { InlineMarkup, InlineScanner } from "./scanner.js";

// Markup between an opening and a closing mark. In RST, nothing nests inside it.

const EMPHASIS_END = /(?<![\s\0])\*/g;
const STRONG_END = /(?<![\s\0])\*\*/g;
const LITERAL_END = /(?<!\s)``/g;
const TARGET_END = /(?<![\s\0])`/g;
const SUBSTITUTION_END = /(?<![\s\0])\|_{0,2}/g;

/** `build` gets the bounds of the text between the marks, and the closing mark. */
function readEnclosed(
  scanner: InlineScanner,
  start: number,
  markLength: number,
  closing: RegExp,
  build: (from: number, to: number, closingMark: string) => Inline,
): InlineMarkup | undefined {
  const from = start + markLength;
  if (!scanner.opens(start, from)) return undefined;
  const close = scanner.findEnd(closing, from, (match) =>
    canEndAt(scanner.text, match.index + match[0].length) ? match : undefined,
  );
  if (!close || close.index === from) return scanner.unclosed(start, from);
  return { start, end: close.index + close[0].length, nodes: [build(from, close.index, close[0])] };
}

/** Text in which every backtick belongs to whole code, a role or a link. */
const WHOLE_MARKUP = /^(?:[^`]*(?<![^\s(:])(``?)(?!\s)[^`]+(?<!\s)\1(?![^\s_.,;:!?)]))+[^`]*$/;

/** RST nests no markup, and shows the backticks of `**a ``b`` c**`. Nobody means that. */
function nestedMarkup(scanner: InlineScanner, from: number, to: number): Inline[] | undefined {
  const inner = scanner.text.slice(from, to);
  if (!scanner.parser.options.mendsSlips || !inner.includes("`") || /[*|\0]/.test(inner) || !WHOLE_MARKUP.test(inner))
    return undefined;
  const at = scanner.locate(from);
  scanner.parser.report("slip-mended", at, "markup inside bold or italic text is read as markup");
  return scanner.parser.parseInline(inner, at);
}

export function readEmphasis(scanner: InlineScanner, start: number): InlineMarkup | undefined {
  const isStrong = scanner.text[start + 1] === "*";
  return readEnclosed(scanner, start, isStrong ? 2 : 1, isStrong ? STRONG_END : EMPHASIS_END, (from, to) => ({
    type: isStrong ? "strong" : "emphasis",
    at: scanner.locate(start),
    children: nestedMarkup(scanner, from, to) ?? [scanner.textNode(from, to)],
  }));
}

export function readLiteral(scanner: InlineScanner, start: number): InlineMarkup | undefined {
  return readEnclosed(scanner, start, 2, LITERAL_END, (from, to) => ({
    type: "literal",
    at: scanner.locate(start),
    value: scanner.source(from, to),
  }));
}

export function readInlineTarget(scanner: InlineScanner, start: number): InlineMarkup | undefined {
  return readEnclosed(scanner, start, 2, TARGET_END, (from, to) => {
    const text = scanner.textNode(from, to);
    return { type: "target", at: scanner.locate(start), names: [normalizeName(text.value)], children: [text] };
  });
}

/** `|name|`, which is a link too as `|name|_` or `|name|__`. */
export function readSubstitutionReference(scanner: InlineScanner, start: number): InlineMarkup | undefined {
  if (scanner.text[start + 1] === "|") return undefined;
  return readEnclosed(scanner, start, 1, SUBSTITUTION_END, (from, to, closingMark) => {
    const at = scanner.locate(start);
    const text = scanner.textNode(from, to);
    const refname = collapseWhitespace(text.value);
    const substitution: Inline = { type: "substitution_reference", at, refname, children: [text] };
    if (closingMark === "|") return substitution;
    const destination = closingMark === "|_" ? { refname: normalizeName(refname) } : { anonymous: true };
    return { type: "reference", at, ...destination, children: [substitution] };
  });
}
