import { displayWidth } from "../../core/width.js";
import type { SourceLine } from "../extension.js";
import { dedent, endOfLine, indentOf, linesText, locationIn, trimBlankLines } from "../lines.js";
import type { Block, LiteralBlock } from "../nodes.js";
import type { Cursor } from "./cursor.js";

// GitHub's fences. Their marks are RST's title adornments too, so a run of them is a fence only if it is closed
// and makes no sense as a title.

/** A line that opens or closes a fence: "```", "```julia" or "~~~ julia". */
const FENCE = /^ *(`{3,6}|~{3,6})(?![`~ ]) *([^`~]*)$|^ *(`{3,6}|~{3,6}) +([^`~ ][^`~]*)$/;
/** A fence that opens on the line of a list item, a field or a directive. */
const AFTER_MARKER = /^ *(?:[-+*]|\(?(?:\d+|#)[.)]|:[^:`]+:|\.\. [\w-]+::) +(?:`{3,6}|~{3,6})[^`~]*$/;

interface Mark {
  marks: string;
  info: string;
}

function markOf(text: string): Mark | undefined {
  const match = text.includes("```") || text.includes("~~~") ? FENCE.exec(text) : null;
  return match ? { marks: match[1] ?? match[3] ?? "", info: match[2] ?? match[4] ?? "" } : undefined;
}

/** The fence that opens `ahead` lines below the cursor, with the number of its lines. */
function fenceAt(cursor: Cursor, ahead: number): (Mark & { length: number }) | undefined {
  const opening = cursor.parser.options.githubMarkup ? markOf(cursor.text(ahead)) : undefined;
  if (!opening || (opening.info === "" && isAdornment(cursor, ahead, opening.marks))) return undefined;
  const closing = closingBelow(cursor, ahead, opening.marks);
  if (closing === undefined || opensAnother(cursor, closing, opening.marks)) return undefined;
  return { ...opening, length: closing - ahead + 1 };
}

/** The next line of bare `marks`, unless another fence opens first. */
function closingBelow(cursor: Cursor, ahead: number, marks: string): number | undefined {
  for (let below = ahead + 1; cursor.peek(below); below++) {
    const text = cursor.text(below);
    if (!text.includes(marks)) continue;
    if (AFTER_MARKER.test(text)) return undefined;
    const mark = markOf(text);
    if (mark?.marks.startsWith(marks)) return mark.info === "" ? below : undefined;
  }
  return undefined;
}

/** Whether these bare marks and the next both hug the lines between them, so that the fence above was left open. */
function opensAnother(cursor: Cursor, ahead: number, marks: string): boolean {
  const isAnnounced = (line: number) => cursor.text(line - 1) === "" || cursor.text(line - 1).endsWith(":");
  if (!isAnnounced(ahead) || cursor.text(ahead + 1) === "") return false;
  const next = closingBelow(cursor, ahead, marks);
  return next !== undefined && !isAnnounced(next) && cursor.text(next + 1) === "";
}

/** Whether bare marks are better read as an underline, an overline or a transition. */
function isAdornment(cursor: Cursor, ahead: number, marks: string): boolean {
  if (cursor.text(ahead) !== marks) return false;
  const isUsualFence = marks === "```";
  const above = ahead > 0 ? cursor.text(ahead - 1) : "";
  const below = cursor.text(ahead + 1);
  if (ahead === 1 && !above.endsWith(":")) return !isUsualFence || displayWidth(above) <= marks.length;
  if (below === "") return !isUsualFence;
  const fitsTitle = cursor.text(ahead + 2) === marks && displayWidth(below) <= marks.length;
  return ahead === 0 && fitsTitle && cursor.body.allowsSections && (!isUsualFence || /^ ?[^a-z ]/.test(below));
}

export function opensFence(cursor: Cursor, ahead: number): boolean {
  return fenceAt(cursor, ahead) !== undefined;
}

export function readFence(cursor: Cursor, line: SourceLine): Block[] | undefined {
  const fence = fenceAt(cursor, 0);
  if (!fence) return undefined;
  const at = locationIn(line, indentOf(line.text));
  const [, ...code] = cursor.take(fence.length);
  const closing = code.pop() ?? line;
  const block: LiteralBlock = {
    type: "literal_block",
    at,
    end: endOfLine(closing),
    value: linesText(trimBlankLines(dedent(code))),
    fence: { openingIndent: indentOf(line.text), closingIndent: indentOf(closing.text) },
  };
  // `julia`, `.julia`, `{.julia}` or `{julia, eval=false}`
  const language = /^\{? *\.?([\w+#-]+)/.exec(fence.info)?.[1];
  if (language) block.language = language;
  cursor.parser.report("github-markup", at, "a GitHub fence is read as a code block");
  return [block];
}
