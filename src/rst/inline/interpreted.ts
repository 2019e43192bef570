import { lazy } from "../../core/lazy.js";
import type { Inline } from "../nodes.js";
import { canEndAt, isSpace, nameStart, SIMPLE_NAME } from "./characters.js";
import { resolveEscapes } from "./escapes.js";
import { phraseReference } from "./references.js";
import type { InlineMarkup, InlineScanner } from "./scanner.js";

/** A backtick that is not escaped, after something other than an unescaped space. */
const CLOSING_BACKTICK = /(?<!\0|(?<!\0)\s)`/g;
const roleSuffixPattern = lazy(() => new RegExp(`:(${SIMPLE_NAME}):`, "uy"));
const GITHUB_CODE = /(?<![`\0])`(?!\s)([^`]+)(?<![\s\0])`(?![`_])/y;
const UNFINISHED_ROLE = /(?<=(?<![\w:]):[a-z]{2,20})`/y;
/** Backticks are also typed for apostrophes, and open the quotes in `` `one'/`two' ``. */
const TEX_QUOTE = /'\s?[^\w\s']$/;

interface Closing {
  backtick: number;
  role?: string;
  underscores: number;
  end: number;
}

/** Text in single backticks: with a role before or after it, with none, or as a link with `_` after it. */
export function readInterpretedText(scanner: InlineScanner, backtick: number): InlineMarkup | undefined {
  const { text } = scanner;
  const from = backtick + 1;
  const roleStart = prefixRoleStart(scanner, backtick);
  const opens = roleStart === undefined ? scanner.opens(backtick, from) : !isSpace(text.charAt(from));
  const code = roleStart === undefined ? readGithubCode(scanner, backtick, opens) : undefined;
  if (code || !opens) return code;
  const closing = scanner.findEnd(CLOSING_BACKTICK, from, ({ index }) => closingAt(text, index));
  if (!closing) return scanner.unclosed(backtick, from);

  const start = roleStart ?? backtick;
  const { end, underscores } = closing;
  const prefix = roleStart === undefined ? undefined : text.slice(roleStart + 1, backtick - 1);
  const role = prefix ?? closing.role;
  if (prefix && closing.role) return scanner.problem("invalid-role", start, end, "this text has two roles");
  if (role && underscores) return scanner.problem("invalid-role", start, end, "this text is both a role and a link");
  const nodes = underscores
    ? phraseReference(scanner, from, closing.backtick, underscores === 2)
    : applyRole(scanner, role?.toLowerCase(), start, from, closing.backtick);
  return { start, end, nodes };
}

/** Code in Markdown may touch a word, as in `` `ccall`s ``. RST would read no markup, or on to a later backtick. */
function readGithubCode(scanner: InlineScanner, start: number, opens: boolean): InlineMarkup | undefined {
  const { text, parser } = scanner;
  if (!parser.options.githubMarkup) return undefined;
  UNFINISHED_ROLE.lastIndex = start;
  if (UNFINISHED_ROLE.test(text)) return undefined;
  GITHUB_CODE.lastIndex = start;
  const code = GITHUB_CODE.exec(text)?.[1];
  const end = GITHUB_CODE.lastIndex;
  if (code === undefined || (opens && closingAt(text, end - 1))) return undefined;
  // A backtick inside valid RST, as in `` `Ann`s page <url>`_ ``, is followed by one that can only close.
  const next = text.indexOf("`", end);
  if (opens && next > 0 && !scanner.canStartAt(next) && closingAt(text, next)) return undefined;
  const touchesWords = /[A-Za-z]/.test(text.charAt(start - 1)) && /[A-Za-z]/.test(text.charAt(end));
  if ((touchesWords && /\s/.test(code)) || TEX_QUOTE.test(code)) return undefined;
  parser.report("github-markup", scanner.locate(start), "backticks that touch other text are read as in Markdown");
  return { start, end, nodes: applyRole(scanner, undefined, start, start + 1, end - 1) };
}

function prefixRoleStart(scanner: InlineScanner, backtick: number): number | undefined {
  const { text, floor } = scanner;
  if (text[backtick - 1] !== ":") return undefined;
  const followsColon = (start: number) => start > floor && text[start - 1] === ":" && scanner.canStartAt(start - 1);
  const start = nameStart(text, backtick - 1, floor, followsColon);
  return start === undefined ? undefined : start - 1;
}

function closingAt(text: string, backtick: number): Closing | undefined {
  const endingAt = (index: number, role?: string): Closing | undefined => {
    const underscores = text[index] !== "_" ? 0 : text[index + 1] !== "_" ? 1 : 2;
    return canEndAt(text, index + underscores) ? { backtick, role, underscores, end: index + underscores } : undefined;
  };
  if (text[backtick + 1] !== ":") return endingAt(backtick + 1);
  const pattern = roleSuffixPattern();
  pattern.lastIndex = backtick + 1;
  const suffix = pattern.exec(text);
  return (suffix && endingAt(pattern.lastIndex, suffix[1])) ?? endingAt(backtick + 1);
}

export function applyRole(
  scanner: InlineScanner,
  written: string | undefined,
  start: number,
  from: number,
  to: number,
): Inline[] {
  const { parser } = scanner;
  const at = scanner.locate(start);
  const name = written ?? parser.defaultRole;
  if (name === undefined) {
    return [{ type: "title_reference", at, children: [scanner.textNode(from, to)], end: scanner.locate(to) }];
  }
  const role = parser.findRole(name);
  const text = resolveEscapes(scanner.text.slice(from, to));
  if (role) return role({ name, at, text, source: scanner.source(from, to) }, parser);
  parser.report("unknown-role", at, `the role "${name}" is unknown`);
  return [{ type: "unknown_role", at, name, value: text }];
}
