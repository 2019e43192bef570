import { unicodePattern } from "../../core/unicode-pattern.js";
import type { SourceLine } from "../extension.js";
import { SIMPLE_NAME } from "../inline/characters.js";
import { linesText, locationIn, trimBlankLines } from "../lines.js";
import type { Block, Footnote } from "../nodes.js";
import type { Parser } from "../parser.js";
import { normalizeName } from "../tree.js";
import type { Cursor } from "./cursor.js";
import { matchDirectiveHead, runDirective } from "./directive.js";
import { parseSubstitution } from "./substitution.js";
import { anonymousTarget, parseTarget } from "./target.js";
import { ADORNMENT } from "./titles.js";

/** `.. `, or `__ ` for an anonymous target. */
export const EXPLICIT_MARKER = /^(?:\.\.|__)(?: +|$)/;

const footnoteLabelPattern = unicodePattern(`^\\[(\\*|#|#?${SIMPLE_NAME})\\](?: +|$)`);

/** Footnotes, citations, targets, substitution definitions, directives, and comments, which are all the rest. */
export function readExplicitMarkup(cursor: Cursor, line: SourceLine): Block[] {
  const blocks = readConstruct(cursor, line, EXPLICIT_MARKER.exec(line.text)?.[0].length ?? 0);
  if (!EXPLICIT_MARKER.test(cursor.text())) cursor.expectBlankLine('the block that starts with ".."');
  return blocks;
}

function readConstruct(cursor: Cursor, line: SourceLine, markerLength: number): Block[] {
  const { parser, index: start } = cursor;
  const at = locationIn(line);
  const text = line.text.slice(markerLength);
  const takeLines = (skipped: number, untilBlank = false) =>
    cursor.takeAfterMarker(line, markerLength + skipped, { untilBlank });

  if (line.text.startsWith("_")) return [anonymousTarget(takeLines(0, true), at)];
  const directive = matchDirectiveHead(text);
  if (directive) {
    const lines = takeLines(directive[0].length);
    const source = () => linesText(trimBlankLines(cursor.lines.slice(start, cursor.index)));
    return runDirective({ name: directive[1] ?? "", at, lines, source }, parser);
  }
  const label = text.startsWith("[") && footnoteLabelPattern(text).exec(text);
  if (label) return [{ ...footnoteOf(label[1] ?? ""), at, children: parser.parseBlocks(takeLines(label[0].length)) }];
  if (parser.options.mendsSlips && /^_[\w.-]+$/.test(text) && cursor.text(1) === "" && ADORNMENT.test(cursor.text(3))) {
    parser.report("slip-mended", at, "a label above a title is read as one, though it has no colon");
    cursor.index++;
    return [{ type: "target", at, children: [], names: [normalizeName(text.slice(1))] }];
  }
  if (/^[_|][^ ]/.test(text)) {
    const isTarget = text.startsWith("_");
    const blocks = isTarget ? parseTarget(takeLines(1, true), at) : parseSubstitution(takeLines(1), at, parser);
    if (blocks) return blocks;
    const construct = isTarget ? "link target" : "substitution definition";
    parser.report("malformed-definition", at, `this ${construct} is not well formed, so it is a comment`);
    cursor.index = start;
  }
  // An empty comment does not swallow the indented block below it.
  const isEmpty = text === "" && cursor.text(1) === "";
  warnOfSingleColon(text, line, parser);
  return [{ type: "comment", at, value: linesText(trimBlankLines(takeLines(0, isEmpty))) }];
}

function footnoteOf(label: string): Omit<Footnote, "at" | "children"> {
  if (label === "*") return { type: "footnote", auto: "*" };
  if (label === "#") return { type: "footnote", auto: "1" };
  if (label.startsWith("#")) return { type: "footnote", auto: "1", names: [normalizeName(label.slice(1))] };
  return { type: /^\d+$/.test(label) ? "footnote" : "citation", label, names: [normalizeName(label)] };
}

function warnOfSingleColon(comment: string, line: SourceLine, parser: Parser): void {
  // "TODO:" and "Note:" are how people start real comments.
  const name = /^([a-z][a-z:-]*[a-z]):(?: |$)/.exec(comment)?.[1];
  if (name === undefined || !parser.findDirective(name)) return;
  parser.report("directive-as-comment", line, `"${name}:" has one colon, so this is a comment and not a directive`);
}
