import { LIMITS } from "../core/limits.js";
import { endOf, endOfName } from "./characters.js";
import type { SourceText } from "./errors.js";
import { BLOCK_KEYWORDS } from "./keywords.js";
import { tokenAfter, WORDS_BEFORE_A_VALUE } from "./tokens.js";

/** Runs up to the next bracket, quote, comment, macro or word that may be a keyword. */
const OUTSIDE_BRACKETS = /[^()[\]{}"'`#@a-z]*/y;
/** Keywords within brackets also close within them, so there only these matter. */
const WITHIN_BRACKETS = /[^()[\]{}"'`#@]*/y;
/** Whether these open a block depends on the version of Julia, or on the next word. */
const UNCLEAR_WORDS = new Set(["struct", "type", "immutable", "abstract", "primitive", "mutable"]);
/** The last character of a name, a number or a bracket. Beyond ASCII it could be an operator's too. */
const ENDS_VALUE = /[\w!)\]}'.]/;

/**
 * Where the `end` of a block ends, given where its body starts. This makes no tokens, and so is several times faster
 * than the scanner. Nothing if the body may hold a docstring, or has anything that only the scanner can judge.
 */
export function endOfPlainBody(source: SourceText, start: number): number | undefined {
  return skip(source, start, 1);
}

/** The same for the brackets that open at `start`. */
export function endOfPlainGroup(source: SourceText, start: number): number | undefined {
  return skip(source, start, 0);
}

function skip(source: SourceText, start: number, openBlocks: number): number | undefined {
  const { text } = source;
  const closers: string[] = [];
  let blocks = openBlocks;
  for (let at = start; ; ) {
    at = endOf(closers.length > 0 ? WITHIN_BRACKETS : OUTSIDE_BRACKETS, text, at);
    const character = text.charAt(at);
    if (character === "(" || character === "[" || character === "{") {
      if (closers.push(character === "(" ? ")" : character === "[" ? "]" : "}") > LIMITS.nestingDepth) return undefined;
      at++;
    } else if (character === ")" || character === "]" || character === "}") {
      if (closers.pop() !== character) return undefined;
      at++;
      if (blocks + closers.length === 0) return at;
    } else if (character >= "a" && character <= "z") {
      const end = endOfName(text, at);
      const word = text.slice(at, end);
      if (word === "end" || BLOCK_KEYWORDS.has(word) || UNCLEAR_WORDS.has(word)) {
        const isKeyword = isKeywordAt(text, at);
        if (isKeyword === undefined || (isKeyword && UNCLEAR_WORDS.has(word))) return undefined;
        if (isKeyword) blocks += word === "end" ? -1 : 1;
        if (blocks === 0) return end;
      }
      at = end;
    } else {
      const end = endOfToken(source, at);
      if (end === undefined) return undefined;
      at = end;
    }
  }
}

/** False in `:end`, `x.begin` and `_if`. Nothing where the character before leaves it open. */
function isKeywordAt(text: string, at: number): boolean | undefined {
  const before = text.charAt(at - 1);
  if (before > "~" || /\d/.test(before)) return undefined;
  return !/[\w:.]/.test(before);
}

/** A string, a command, a character, a comment or a macro's name. */
function endOfToken(source: SourceText, at: number): number | undefined {
  const { text } = source;
  const [before, character] = [text.charAt(at - 1), text.charAt(at)];
  if (character === "" || (before > "~" && character !== "#")) return undefined;
  let start = at;
  while (/\w/.test(text.charAt(start - 1)) && (character === '"' || character === "'")) start--;
  if (character === "'") {
    if (ENDS_VALUE.test(before) && !WORDS_BEFORE_A_VALUE.has(text.slice(start, at))) return at + 1;
    start = at;
  }
  const token = tokenAfter(source, start, undefined);
  if (!token || token.end <= at || token.text === "@doc") return undefined;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  const beginsStatement =
    token.kind === "string" && /(?:[\n;]|quote|begin)$/.test(text.slice(Math.max(0, start - 5), start));
  return beginsStatement && !/^[ \t]*[,)*\]]/.test(text.slice(token.end, token.end + 8)) ? undefined : token.end;
}
