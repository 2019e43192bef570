import { type CheckedText, type Flag, offsetOf, sourceOf } from "./document.js";

/** The start of an input line, up to a place inside a string or a character: `julia> split("a`. */
const IN_QUOTED_INPUT = /^\s*julia> (?:[^"'#]|"(?:[^"\\]|\\.)*"|'.')*(?:"(?:[^"\\]|\\.)*|')$/;
/** The start of a result that is a string: ` "a`. */
const IN_QUOTED_RESULT = /^\s*"[^"]*$/;

/**
 * In a plain docstring, Julia turns `\n` into a line break before Documenter sees the doctest. `isEscape` tells whether
 * a line break was written so.
 */
export function checkDoctestEscapes(document: CheckedText, flag: Flag, isEscape: (offset: number) => boolean): void {
  for (const node of document.nodes) {
    // A script may hold a string of several lines.
    if (node.type !== "code" || !node.lang?.startsWith("jldoctest") || !/^julia> /m.test(node.value)) continue;
    const start = offsetOf(node);
    const broken = [...sourceOf(node, document).matchAll(/^.*(?=\n)/gm)].find(
      ({ 0: line, index }) =>
        isEscape(start + index + line.length) && (IN_QUOTED_INPUT.test(line) || IN_QUOTED_RESULT.test(line)),
    );
    if (!broken) continue;
    const message = "Julia turns this \\n into a line break, which breaks the doctest; write \\\\n";
    flag("doctest-escape", start + broken.index + broken[0].length, message);
  }
}
