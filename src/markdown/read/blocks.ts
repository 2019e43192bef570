import type { MdBlock } from "../nodes.js";
import { endOfMatch } from "../syntax.js";
import { admonition, blockquote, footnoteDefinition, list } from "./containers.js";
import type { Excerpt } from "./excerpt.js";
import { readInline } from "./inline.js";
import { dollarBlock, fencedCode, hashHeading, indentedCode, thematicBreak, underlinedHeading } from "./leaves.js";
import { type BlockRule, Lines, type Match } from "./lines.js";
import { table } from "./table.js";

/** The blocks that end a paragraph without a blank line. */
const INTERRUPTING: readonly BlockRule[] = [hashHeading, list, fencedCode, blockquote, admonition];

/** In order of precedence. What none of them reads is a paragraph. */
const RULES: readonly BlockRule[] = [
  ...INTERRUPTING,
  dollarBlock,
  indentedCode,
  footnoteDefinition,
  table,
  thematicBreak,
  underlinedHeading,
];

/** The only blocks, other than a paragraph, that can start with a letter. */
const AFTER_LETTER: readonly BlockRule[] = [table, underlinedHeading];

const BLANK_LINES = /(?:[ \t\r\n]*[\r\n])?/y;
const BLANKS = /[ \t\r\n]*/y;
const LINE = /[^\r\n]*/y;
const LINE_END = /\r?\n?/y;
/** Most lines start so, and none of them interrupts a paragraph. */
const LETTER = /[A-Za-z]/y;

export function readBlocks(excerpt: Excerpt): MdBlock[] {
  excerpt.checkDepth(0);
  const lines = new Lines(excerpt, readBlocks);
  const blocks: MdBlock[] = [];
  let offset = endOfMatch(BLANK_LINES, lines.text, 0);
  while (offset < lines.text.length) {
    const { node, end, following } = firstMatch(rulesAt(lines, offset), lines, offset) ?? paragraph(lines, offset);
    blocks.push(node);
    if (following) blocks.push(following.node);
    offset = endOfMatch(BLANK_LINES, lines.text, following?.end ?? end);
  }
  return blocks;
}

const rulesAt = ({ text }: Lines, offset: number) => (endOfMatch(LETTER, text, offset) < 0 ? RULES : AFTER_LETTER);

function firstMatch(rules: readonly BlockRule[], lines: Lines, offset: number): Match | undefined {
  for (const rule of rules) {
    const match = rule(lines, offset);
    if (match) return match;
  }
  return undefined;
}

/** Lines are joined by a space and keep their indent. After a backslash, the next line belongs to it whatever it is. */
function paragraph(lines: Lines, offset: number): Match {
  const { text } = lines;
  const joined = lines.excerpt.inner();
  let following: Match | undefined;
  let line = endOfMatch(BLANKS, text, offset);
  for (;;) {
    const end = endOfMatch(LINE, text, line);
    joined.copy(line, end);
    line = endOfMatch(LINE_END, text, end);
    if (line > end && text[end - 1] === "\\") {
      joined.put("\n", line - 1);
      continue;
    }
    if (lines.isBlank(line)) {
      line = lines.next(line);
      break;
    }
    line = endOfMatch(BLANK_LINES, text, line);
    if (endOfMatch(LETTER, text, line) < 0) following = firstMatch(INTERRUPTING, lines, line);
    if (following) break;
    joined.put(" ", end);
  }
  const match = lines.match({ type: "paragraph", children: readInline(joined) }, offset, line);
  return following ? { ...match, following } : match;
}
