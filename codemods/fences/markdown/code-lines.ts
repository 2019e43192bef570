import type { TextRange } from "../../../src/markdown/syntax.js";
import { CODE_INDENT, widthOf } from "./lines.js";
import { readsAsSentence } from "./signature-syntax.js";

/** Julia's prompts, and Python's, which both readers take for a quote within a quote within a quote. */
export const PROMPT = /^[ \t]*>>> |(?:^|\s)(?:julia|pkg|shell)> /m;
/** `using A`, `@time f`, `function f(`, `x, y = f(`, or a call with at most a comparison or a comment after it. */
const STATEMENT =
  /^(?:(?:using|import) [A-Z]|@\w+ |(?:function|macro) \S+\(|(?:const )?[\w.]+(?:, \w+)* = [\w.!]*[([{]|[\w.!]+\(.*\)(?: *(?:==|#).*)?$)/;
const CODE_SPAN = /`[^`]*`/g;

/**
 * The lines of a passage that were meant as a code block, but have no fence or no empty line above them. `source`
 * holds its whole lines, and starts at `offset`.
 */
export function codeLines(source: string, offset: number): TextRange[] {
  if (PROMPT.test(source.replace(CODE_SPAN, ""))) return [{ start: offset, end: offset + source.length }];
  const column = widthOf(/^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?/.exec(source)?.[0] ?? "");
  return [...source.matchAll(/^([ \t>]*)(.*)$/gm)].flatMap(({ 0: line, 1: margin = "", 2: content = "", index }) => {
    const words = content.replace(CODE_SPAN, "");
    const isSetOff = widthOf(margin) >= column + CODE_INDENT && /=|\w\(|\\[a-z]/.test(words);
    const isCode = (isSetOff || STATEMENT.test(content)) && !readsAsSentence(words.replace(/#\s.*|"[^"]*"/g, ""));
    return isCode ? { start: offset + index, end: offset + index + line.length } : [];
  });
}
