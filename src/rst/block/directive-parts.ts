import type { Location } from "../../core/location.js";
import { type Directive, type DirectiveCall, DirectiveError, type SourceLine } from "../extension.js";
import { dedent, linesText, sliceLine, trimBlankLines } from "../lines.js";
import { FIELD_MARKER } from "./lists.js";

type Parts = Pick<DirectiveCall, "arguments" | "argumentLines" | "options" | "optionLines" | "content"> & {
  /** The lines of the options that the directive does not have. */
  unknown: SourceLine[];
};
type Warn = (fault: string, at: Location, isHarmless?: boolean) => void;

/**
 * Splits a directive's lines. Up to the first blank line they are its head, arguments and then options; the rest
 * is content. Content that stands in the head for want of a blank line is moved down, with a warning.
 */
export function splitDirective(written: readonly SourceLine[], directive: Directive, warn: Warn): Parts {
  const startsOnMarkerLine = written[0]?.text !== "";
  const lines = startsOnMarkerLine ? written : written.slice(1);
  const headEnd = indexOrEnd(lines, ({ text }) => text === "");
  const head = lines.slice(0, headEnd);
  const takesOptions = directive.options !== undefined && directive.options.length > 0;
  const optionsStart = takesOptions ? indexOrEnd(head, ({ text }) => FIELD_MARKER.test(text)) : headEnd;
  const { options, optionLines, unknown, rest } = parseOptions(head.slice(optionsStart), directive, warn);

  const leading = head.slice(0, optionsStart);
  const argumentLines = leading.slice(0, countArgumentLines(leading, directive, startsOnMarkerLine));
  const early = leading.slice(argumentLines.length);
  const misplaced = (mostArguments(directive) > 0 ? early[0] : undefined) ?? rest[0];
  if (misplaced && directive.content) warn("needs a blank line before its content", misplaced, true);
  const content = trimBlankLines([...early, ...rest, ...lines.slice(headEnd)]);
  return { arguments: splitArguments(argumentLines, directive), argumentLines, options, optionLines, content, unknown };
}

function indexOrEnd(lines: readonly SourceLine[], matches: (line: SourceLine) => boolean): number {
  const index = lines.findIndex(matches);
  return index < 0 ? lines.length : index;
}

const mostArguments = ({ arguments: spec }: Directive) => (spec ? spec.required + (spec.optional ?? 0) : 0);
const wordsOf = (lines: readonly SourceLine[]) => linesText(lines).match(/\S+/g) ?? [];

/** All of the leading lines, unless they hold too many words: then only the directive's own line. */
function countArgumentLines(leading: readonly SourceLine[], directive: Directive, startsOnMarkerLine: boolean): number {
  const most = mostArguments(directive);
  if (most === 0) return 0;
  if (directive.arguments?.rest || !directive.content || wordsOf(leading).length <= most) return leading.length;
  return startsOnMarkerLine ? 1 : 0;
}

function splitArguments(lines: readonly SourceLine[], directive: Directive): string[] {
  const { required = 0, rest = false } = directive.arguments ?? {};
  const most = mostArguments(directive);
  const text = linesText(lines);
  const words: string[] = [];
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const takesRest = rest && words.length === most - 1;
    words.push(takesRest ? text.slice(index) : word);
    if (takesRest) break;
  }
  if (words.length < required) throw new DirectiveError(`it needs ${count(required)}, and has ${words.length}`);
  if (words.length > most) throw new DirectiveError(`it takes at most ${count(most)}, and has ${words.length}`);
  return words;
}

const count = (number: number) => `${number} argument${number === 1 ? "" : "s"}`;

/** Reads `:name: value` fields. `rest` is what follows them. */
function parseOptions(lines: readonly SourceLine[], { options: known, takesFields }: Directive, warn: Warn) {
  if (lines.length === 0) return { options: {}, optionLines: {}, unknown: [], rest: [] };
  const values = new Map<string, SourceLine[]>();
  const unknown: SourceLine[] = [];
  let index = 0;
  for (let line = lines[0]; line; line = lines[index]) {
    const [marker, written = ""] = FIELD_MARKER.exec(line.text) ?? [];
    if (marker === undefined) break;
    const name = written.toLowerCase();
    const isKnown = known === "any" || known?.includes(name);
    if (!isKnown && takesFields) break;
    if (!isKnown) warn(`has no option :${name}:`, line);
    else if (values.has(name)) warn(`has the option :${name}: twice`, line, true);
    const start = ++index;
    while (lines[index]?.text.startsWith(" ")) index++;
    if (!isKnown) unknown.push(...lines.slice(start - 1, index));
    values.set(name, trimBlankLines([sliceLine(line, marker.length), ...dedent(lines.slice(start, index))]));
  }
  return {
    options: Object.fromEntries([...values].map(([name, value]) => [name, linesText(value)])),
    optionLines: Object.fromEntries(values),
    unknown,
    rest: lines.slice(index),
  };
}
