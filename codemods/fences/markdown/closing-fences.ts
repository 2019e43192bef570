import { type Fence, type FenceLine, marksStart } from "./fence-scan.js";
import { change, type Finding, insert } from "./finding.js";
import { continuationOf, isBlank, type Line, marginOf, widthOf } from "./lines.js";
import type { Page } from "./page.js";

/** A heading, an admonition or a sentence. A line with one `#` may as well be a comment in the code. */
const PROSE =
  /^[ \t>]*(?:#{2,6} |!!! |\p{Lu}[\p{L}']*,? [^=]*[.:!?]$|\p{Lu}\p{Ll}*(?:,? \p{L}+){2}|\p{Lu}\p{Ll}+[.:]$)/u;

/** Gives each fence a closer that Julia takes: the opener's marks, below the opener. */
export function closingFences(page: Page): Finding[] {
  return page.fences.flatMap((fence) => {
    if (fence.isRead) return [];
    return fence.closer ? mendCloser(fence.opener, fence.closer) : addCloser(fence, page);
  });
}

function mendCloser(opener: FenceLine, closer: FenceLine): Finding[] {
  const { line, prefix, marks } = closer;
  const margin = continuationOf(opener.prefix);
  const offset = marksStart(opener);
  if (prefix !== marginOf(line)) {
    const edits = change(line.start, prefix + marks, `${prefix.trimEnd()}\n${margin}${opener.marks}`);
    const message = "Julia reads on past this block's closing fence, which is not on a line of its own";
    return [{ rule: "mismatched-fence", offset, message, edits }];
  }
  if (marks !== opener.marks) {
    const edits = change(marksStart(closer), marks, opener.marks);
    const message = `Julia does not take ${marks} as the end of a block that opens with ${opener.marks}`;
    return [{ rule: "mismatched-fence", offset, message, edits }];
  }
  if (widthOf(prefix) === widthOf(margin)) return [];
  const message = "Julia reads on past this block's closing fence, which is not in the column of the opening one";
  return [{ rule: "indented-fence", offset, message, edits: change(line.start, prefix, margin) }];
}

function addCloser({ opener, body }: Fence, { lines }: Page): Finding[] {
  const offset = marksStart(opener);
  const last = body.findLast((line) => !isBlank(line));
  const following = lines[opener.index + body.length + 1];
  const meetsFence = following?.text.startsWith(continuationOf(opener.prefix) + opener.marks);
  if (!last || meetsFence || hasProse(body)) {
    const message = meetsFence
      ? "this fence is not closed before the next one opens, so Julia takes the text between for code"
      : "this fence is never closed, so Julia reads no code block";
    return [{ rule: "unclear-fence", offset, message, edits: [] }];
  }
  const edits = [insert(last.end, `\n${continuationOf(opener.prefix)}${opener.marks}`)];
  return [
    { rule: "unclosed-fence", offset, message: "this fence is never closed, so Julia reads no code block", edits },
  ];
}

function hasProse(body: readonly Line[]): boolean {
  return body.some((line, index) => {
    const above = body[index - 1];
    return above !== undefined && isBlank(above) && PROSE.test(line.text);
  });
}
