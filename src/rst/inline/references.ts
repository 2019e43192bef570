import { unicodePattern } from "../../core/unicode-pattern.js";
import type { FootnoteReference, Inline, Reference } from "../nodes.js";
import { collapseWhitespace, normalizeName } from "../tree.js";
import { startsWithAddress, writtenAddress } from "./addresses.js";
import { canEndAt, nameStart, SIMPLE_NAME } from "./characters.js";
import { resolveEscapes } from "./escapes.js";
import type { InlineMarkup, InlineScanner } from "./scanner.js";

const BRACKETED_WORD = /\[[^\s[\]]+\]_/y;
const footnoteReferencePattern = unicodePattern(`^\\[(\\*|#|#?${SIMPLE_NAME})\\]_`);

/** `<destination>` at the end of a phrase, after a space or alone. */
const EMBEDDED_DESTINATION = /(?<=^|[ \n])<(?!\s)((?:[^<>\0]|\0.)+)(?<!\s)>$/s;

/** `name_` or `name__`, found at its first underscore. */
export function readNamedReference(scanner: InlineScanner, underscore: number): InlineMarkup | undefined {
  const { text } = scanner;
  const anonymous = text[underscore + 1] === "_";
  const end = underscore + (anonymous ? 2 : 1);
  if (!canEndAt(text, end)) return undefined;
  const start = nameStart(text, underscore, scanner.floor, (index) => scanner.canStartAt(index));
  if (start === undefined) return undefined;
  const label = scanner.textNode(start, underscore);
  const destination = anonymous ? { anonymous } : { refname: normalizeName(label.value) };
  return {
    start,
    end,
    nodes: [{ type: "reference", at: label.at, name: label.value, ...destination, children: [label] }],
  };
}

/** `[1]_`, `[#]_`, `[#name]_`, `[*]_`, or a citation, `[Knuth84]_`. */
export function readFootnoteReference(scanner: InlineScanner, start: number): InlineMarkup | undefined {
  if (!scanner.canStartAt(start)) return undefined;
  BRACKETED_WORD.lastIndex = start;
  const written = BRACKETED_WORD.exec(scanner.text)?.[0];
  if (written === undefined) return undefined;
  const label = footnoteReferencePattern(written).exec(written)?.[1];
  const end = start + written.length;
  if (label === undefined || !canEndAt(scanner.text, end)) return undefined;
  const type = /^(?:[#*]|\d+$)/.test(label) ? "footnote_reference" : "citation_reference";
  const node: FootnoteReference = { type, at: scanner.locate(start), children: [] };
  const name = label.replace(/^[#*]/, "");
  if (name === label) node.children.push(scanner.textNode(start + 1, end - 2));
  else node.auto = label === "*" ? "*" : "1";
  if (name !== "") node.refname = normalizeName(name);
  return { start, end, nodes: [node] };
}

/**
 * The link whose phrase lies from `from` up to `to`. A named one with its own destination also defines a target.
 * `bracket` is the `<` of that destination, where the caller has found it.
 */
export function phraseReference(
  scanner: InlineScanner,
  from: number,
  to: number,
  anonymous: boolean,
  bracket?: number,
): Inline[] {
  const at = scanner.locate(from - 1);
  const phrase = scanner.text.slice(from, to);
  const opening = bracket === undefined ? EMBEDDED_DESTINATION.exec(phrase)?.index : bracket - from;
  const label = scanner.textNode(from, from + phrase.slice(0, opening).trimEnd().length);
  const destination = opening === undefined ? undefined : embeddedDestination(phrase.slice(opening + 1, -1));
  label.value ||= destination?.refuri ?? destination?.refname ?? "";
  const refname = normalizeName(label.value);
  const reference: Reference = { type: "reference", at, name: collapseWhitespace(label.value), children: [label] };
  if (!destination) return [{ ...reference, ...(anonymous ? { anonymous } : { refname }) }];
  const link = { ...reference, ...destination };
  return anonymous
    ? [link]
    : [link, { type: "target", at, names: [refname], ...destination, embedded: true, children: [] }];
}

function embeddedDestination(text: string): { refname?: string; refuri?: string } {
  const isName = text.endsWith("_") && !text.endsWith("\0_") && !startsWithAddress(text);
  return isName ? { refname: normalizeName(resolveEscapes(text.slice(0, -1))) } : { refuri: writtenAddress(text) };
}
