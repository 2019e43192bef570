import type { TextRange } from "../../../src/markdown/syntax.js";
import type { Fence } from "./fence-scan.js";
import { isBlank, type PageLine } from "./lines.js";

/** A heading, an admonition or a sentence. A line with one `#` may as well be a comment in the code. */
const PROSE =
  /^[ \t>]*(?:#{2,6} |!!! |\p{Lu}[\p{L}']*,? [^=]*[.:!?]$|\p{Lu}\p{Ll}*(?:,? \p{L}+){2}|\p{Lu}\p{Ll}+[.:]$)/u;

export function hasProse(body: readonly PageLine[]): boolean {
  return body.some((line, index) => {
    const above = body[index - 1];
    return above !== undefined && isBlank(above) && PROSE.test(line.text);
  });
}

/** A fence that is left open ends at the next one's opener, and runs over the prose between them. */
export function isStrayCloser({ opener, closer, body: [first] }: Fence, above: Fence | undefined): boolean {
  if (closer || opener.info.trim() !== "" || !above) return false;
  return first === undefined || isBlank(first) || hasProse(above.body);
}

/** What is code or may be: the fences, and the text above a stray closer, back to the fence that it may belong to. */
export function possibleCode(fences: readonly Fence[]): TextRange[] {
  const ranges: TextRange[] = [];
  let leftOpen: number | undefined;
  for (const [index, fence] of fences.entries()) {
    let start = fence.opener.line.end;
    if (!fence.isRead && isStrayCloser(fence, fences[index - 1])) {
      start = ranges.splice(leftOpen ?? -1)[0]?.start ?? start;
      leftOpen = undefined;
    } else if (fence.meetsOpener) {
      leftOpen = ranges.length;
    }
    ranges.push({ start, end: fence.end });
  }
  return ranges;
}
