// Sphinx's doctest flags, as the filters of a `jldoctest`. Documenter applies a filter only if it matches both outputs.

const ERROR_OUTPUT = /^ERROR: .*(?:\n(?!julia> ).+)*/gm;
const INPUT = /^julia> .*(?:\n {7}.*)*/m;
const INDENTED_ELLIPSIS = /\n +\.\.\.$/;
// Documenter knows `[...]` in the first column only.
const TRACE_FILTER = String.raw`r"(\n +\.\.\.)?$"`;
/** Dots that cut a number or a line short, and are not Julia's, as in `f(x...)`. */
const PLAIN_ELLIPSIS = /(?:^|[\s.-])\d*\.{3}(?:\s|$)/;

export const ANY_OUTPUT = 'r"(?s).*"';

/** A last line of dots cuts a stack trace short. */
export function withShortTraces(code: string): string {
  return code.replace(ERROR_OUTPUT, (error) => error.replace(/\n\.\.\.$/, "\n[...]"));
}

/** `expected` is a session, or the output of a script. */
export function outputFilters(expected: string, flags: readonly string[]): string[] {
  // Sphinx has ELLIPSIS on by default, but without the flag most dots are Julia's own.
  const hasEllipsis = (line: string) => (flags.includes("ELLIPSIS") ? line.includes("...") : PLAIN_ELLIPSIS.test(line));
  const outputs = expected.includes("...") ? expected.split(INPUT) : [];
  const filters = outputs.flatMap((output) => ellipsisFilters(output.replace(/^\n+/, "").trimEnd(), hasEllipsis));
  if (flags.includes("NORMALIZE_WHITESPACE")) filters.push(String.raw`r"\s+"`);
  return [...new Set(filters)];
}

const isOnlyDots = (line: string) => line.trim() === "...";

function ellipsisFilters(output: string, hasEllipsis: (line: string) => boolean): string[] {
  const lines = output.split("\n");
  const endsInError = output.match(ERROR_OUTPUT)?.some((error) => output.endsWith(error));
  return lines.flatMap((line, index) => {
    if (line === "[...]" || !hasEllipsis(line)) return [];
    if (!isOnlyDots(line)) return `r"(?m)^${pattern(line)}"`;
    const [before, after = ""] = [lines[index - 1], lines[index + 1]];
    if (endsInError && index === lines.length - 1 && INDENTED_ELLIPSIS.test(output)) return TRACE_FILTER;
    // A line of dots stands for any number of lines.
    return `r"(?s)${before === undefined ? "" : `${pattern(before)}\\n`}.*${pattern(after)}"`;
  });
}

function pattern(line: string): string {
  const literal = (text: string) => text.replace(/[^\w =:,\u00A1-\uFFFF]/g, regexEscape);
  return line.split("...").map(literal).join(".*");
}

/** A quote, a backtick or a backslash would end or spoil the string or the fence, even when escaped. */
function regexEscape(character: string): string {
  return /[!#-/<>-[\]^{-~]/.test(character) ? `\\${character}` : `\\x{${character.codePointAt(0)?.toString(16)}}`;
}
