import type { Inline } from "../nodes.js";
import { canEndAt } from "./characters.js";
import { applyRole } from "./interpreted.js";
import { phraseReference } from "./references.js";
import type { InlineMarkup, InlineReader, InlineScanner } from "./scanner.js";

// Markup that RST shows as garbage, though only one reading of it is sensible. Each reader starts at a backtick.

/** What stands before a role's backtick, rightly or not: `:func:`, `:py:func`, `func:` or `:func: `. */
const ROLE_BEFORE = /(?<=(:?)(?<![\w-])((?:[\w+.-]{1,40}:){0,3}[a-z]+)(: ?|))`/y;
/** With no colon before it, another name could be a word of the sentence, as in "the class:`Gauge`". */
const NO_WORD = /:|^(?:func|meth|math|ref|numref|obj|attr|exc|samp)$/;
/** Text between runs of one or two backticks, which need not be alike. */
const ENCLOSED = /(``?)(?![\s`])([^`]+)(?<![\s\0])(``?)(?!`)/y;
/** More than a real paragraph has. */
const LOOK_AHEAD = 5000;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function mended({ parser }: InlineScanner, markup: InlineMarkup, message: string): InlineMarkup {
  parser.report("slip-mended", markup.nodes[0]?.at ?? parser.document.at, message);
  return markup;
}

/** Whether no later backtick could be the true end of what is taken to end at `end`. */
function isClosedAt(scanner: InlineScanner, end: number): boolean {
  const next = scanner.text.indexOf("`", end);
  // Chinese and Japanese have no spaces between words, so their authors write none around markup.
  const touchesWideText = scanner.text.charCodeAt(end) >= 0x3000;
  return touchesWideText || canEndAt(scanner.text, end) || next < 0 || scanner.canStartAt(next);
}

/** The role that is named before a backtick. In "note:func:" that is `func`, since no role is `note:func`. */
function roleBefore(scanner: InlineScanner, backtick: number) {
  const { text, parser, floor } = scanner;
  const [, lead = "", written, tail = ""] = matchAt(ROLE_BEFORE, text, backtick) ?? [];
  if (written === undefined || (lead === "" && tail === "" && !written.includes(":"))) return undefined;
  const startsRole = lead !== "" && scanner.canStartAt(backtick - tail.length - written.length - 1);
  const name = startsRole || parser.findRole(written) ? written : written.slice(written.indexOf(":") + 1);
  const hasLead = lead !== "" || name !== written;
  const start = backtick - tail.length - name.length - Number(hasLead);
  if (start < floor || text[start - 1] === "\0" || !parser.findRole(name)) return undefined;
  return hasLead || (tail === ":" && NO_WORD.test(name))
    ? { name, start, hasColons: hasLead && tail === ":" }
    : undefined;
}

/** ``` :func:``x`` ```, `` :func`x` ``, `` func:`x` ``, `` :func: `x` ``, and a role that touches a word. */
const readMisspeltRole: InlineReader = (scanner, backtick) => {
  const role = roleBefore(scanner, backtick);
  const [whole, opening = "", content = "", closing = ""] = (role && matchAt(ENCLOSED, scanner.text, backtick)) ?? [];
  if (!role || whole === undefined) return undefined;
  const { name, start, hasColons } = role;
  const [from, end] = [backtick + opening.length, backtick + whole.length];
  const isSingle = opening.length + closing.length === 2;
  if (hasColons && isSingle && scanner.canStartAt(start) && canEndAt(scanner.text, end)) return undefined;
  // The text of :kbd:`Ctrl+`` may end in a backtick, and `text`_ is a link.
  if ((closing.length > opening.length && !/[\w)!]$/.test(content)) || scanner.text[end] === "_") return undefined;
  if (!isClosedAt(scanner, end)) return undefined;
  const fault = !hasColons ? "a missing or misplaced colon" : isSingle ? "no space around it" : "double backticks";
  const nodes = applyRole(scanner, name, start, from, from + content.length);
  return mended(scanner, { start, end, nodes }, `:${name}: is read as a role, though it has ${fault}`);
};

/** ``` a``x`` ``` and ``` ``x``s ```, where RST sees no code, or runs on to later backticks. */
const readTouchingLiteral: InlineReader = (scanner, start) => {
  const { text } = scanner;
  const [whole, opening, content = "", closing] = matchAt(ENCLOSED, text, start) ?? [];
  if (whole === undefined || opening !== "``" || closing !== "``" || /[\0`]/.test(text.charAt(start - 1)))
    return undefined;
  const end = start + whole.length;
  const isMarkup = scanner.canStartAt(start) && canEndAt(text, end);
  // TeX's quotation marks are ``written so''.
  if (isMarkup || content.includes("''") || !isClosedAt(scanner, end)) return undefined;
  // With a later run of backticks left over, this may be the prose between two pieces of code.
  if (!scanner.canStartAt(start) && (text.slice(end, end + LOOK_AHEAD).match(/`+/g)?.length ?? 0) % 2 === 1)
    return undefined;
  const nodes: Inline[] = [{ type: "literal", at: scanner.locate(start), value: scanner.source(start + 2, end - 2) }];
  return mended(scanner, { start, end, nodes }, "double backticks that touch a word are read as code");
};

/** `` `text<https://example.org>`_ ``, with or without the space and the underscore. */
const LOOSE_LINK = /`(?![\s`])([^`<>]+)<([^`<>]+)>`(_{0,2})/y;
/** Tells a link from code such as `Vector<T>`. */
const ADDRESS = /^(?:https?:\/\/|ftp:\/\/|mailto:|www\.)|\.(?:html|pdf)(?:#|$)/;

const readLooseLink: InlineReader = (scanner, start) => {
  const { text } = scanner;
  const [whole, label = "", address = "", underscores = ""] = matchAt(LOOSE_LINK, text, start) ?? [];
  if (whole === undefined || !ADDRESS.test(address) || text[start - 1] === "`" || label.endsWith("\0"))
    return undefined;
  const end = start + whole.length;
  const hasSpace = /\s$/.test(label);
  if (hasSpace && underscores !== "" && scanner.canStartAt(start) && canEndAt(text, end)) return undefined;
  // Without an underscore, it may be code or the text of a role.
  if (underscores === "" && (!hasSpace || /^:\w/.test(text.slice(end, end + 2)))) return undefined;
  const fault = !hasSpace ? 'no space before "<"' : underscores === "" ? 'no "_" after it' : "no space around it";
  const nodes = phraseReference(
    scanner,
    start + 1,
    end - underscores.length - 1,
    underscores !== "_",
    start + 1 + label.length,
  );
  return mended(scanner, { start, end, nodes }, `a link is read as one, though it has ${fault}`);
};

/** `` `text https://example.org`_ `` lacks one or both angle brackets, and `` `text` <https://example.org>`_ `` closes early. */
const BROKEN_LINK =
  /`(?![\s`])([^`<>]*[^\s`<>])(?:\s+(https?:\/\/[^\s`<>\0]+)|(?:`\s*<(?=[^`]*>)|\s<(?![^`]*>))(https?:\/\/[^\s`<>\0]+)>?)`__?/y;

const readBrokenLink: InlineReader = (scanner, start) => {
  const [whole, label = "", bare, enclosed] =
    (scanner.canStartAt(start) && matchAt(BROKEN_LINK, scanner.text, start)) || [];
  if (whole === undefined) return undefined;
  const children = [scanner.textNode(start + 1, start + 1 + label.length)];
  const nodes: Inline[] = [{ type: "reference", at: scanner.locate(start), refuri: bare ?? enclosed, children }];
  return mended(
    scanner,
    { start, end: start + whole.length, nodes },
    "a link is read as one, though it is not written as `text <address>`_",
  );
};

/** Code or a role with space or punctuation on both sides, as nearly all are: ``` (``x``) ``` or `` :func:`x`, ``. */
const WELL_FORMED = /(?:(?<=^|[^:][\s(])``[^`]+``|(?<=(?:^|[\s(]):[a-z:]+:)`[^`]+`)(?![^\s\0.,;)])/y;

export const readSlip: InlineReader = (scanner, backtick) => {
  const { text, parser } = scanner;
  WELL_FORMED.lastIndex = backtick;
  if (!parser.options.mendsSlips || WELL_FORMED.test(text)) return undefined;
  const role = readMisspeltRole(scanner, backtick);
  if (role || text[backtick + 1] === "`") return role ?? readTouchingLiteral(scanner, backtick);
  return text[backtick - 1] === ":"
    ? undefined
    : (readLooseLink(scanner, backtick) ?? readBrokenLink(scanner, backtick));
};
