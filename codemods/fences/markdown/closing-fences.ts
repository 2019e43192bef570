import { change, insert } from "../../../src/core/edits.js";
import type { MarkdownFault } from "./fault.js";
import { type Fence, type FenceLine, marksStart } from "./fence-scan.js";
import { CODE_INDENT, continuationOf, isBlank, marginOf, widthOf, withoutMargin } from "./lines.js";
import { hasProse, isStrayCloser } from "./open-fences.js";
import type { JuliaPage } from "./page.js";
import { ofType } from "./spans.js";
import { mayHoldBlocks } from "./unknown.js";

/** Gives each fence a closer that Julia takes: the opener's marks, below the opener. */
export function closingFences({ fences }: JuliaPage): MarkdownFault[] {
  return fences.flatMap((fence, index) => {
    if (fence.isRead) return [];
    if (isStrayCloser(fence, fences[index - 1])) {
      const message = "this fence closes nothing, so one above it may have been left open";
      return [{ rule: "unclear-fence", offset: marksStart(fence.opener), message, edits: [] }];
    }
    // An interpolation may hold the closer.
    if (!fence.closer) return fence.body.some(({ text }) => mayHoldBlocks(text)) ? [] : [addCloser(fence)];
    return [...mendCloser(fence.opener, fence.closer), ...indentCode(fence)];
  });
}

function mendCloser(opener: FenceLine, closer: FenceLine): MarkdownFault[] {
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

/** Code to the left of its fence would end the list item around it, for GitHub too. */
function indentCode({ opener, body }: Fence): MarkdownFault[] {
  const margin = continuationOf(opener.prefix);
  const code = body.filter((line) => !isBlank(line));
  const least = code.reduce((width, line) => Math.min(width, widthOf(marginOf(line))), Number.POSITIVE_INFINITY);
  if (least >= widthOf(margin) || margin.includes(">")) return [];
  const edits = code.flatMap((line) => change(line.start, line.text, margin + withoutMargin(line, least, 0)));
  const message = "Julia reads no code block here, because the fence is indented further than its code";
  return [{ rule: "indented-fence", offset: marksStart(opener), message, edits }];
}

function addCloser({ opener, body, meetsOpener }: Fence): MarkdownFault {
  const offset = marksStart(opener);
  const last = body.findLast((line) => !isBlank(line));
  const message = meetsOpener
    ? "this fence is not closed before the next one opens, so Julia mistakes where the code ends"
    : "this fence is never closed, so Julia does not read its code as a block";
  if (!last || meetsOpener || hasProse(body)) {
    return { rule: "unclear-fence", offset, message, edits: [] };
  }
  const edits = [insert(last.end, `\n${continuationOf(opener.prefix)}${opener.marks}`)];
  return { rule: "unclosed-fence", offset, message, edits };
}

/** Julia opens a fence at any indent, and so in indented code, if a later line can close it. */
export function runawayFences({ fences, spans }: JuliaPage): MarkdownFault[] {
  const ends = new Map(ofType(spans, "code", "math").map(({ start, end }) => [start, end]));
  return fences.flatMap(({ opener, closer, end }): MarkdownFault[] => {
    const offset = marksStart(opener);
    if (!closer || widthOf(opener.prefix) < CODE_INDENT || (ends.get(offset) ?? end) <= end) return [];
    const message = "Julia passes over this block's indented closing fence, and reads on up to a later one";
    return [{ rule: "unclear-fence", offset, message, edits: [] }];
  });
}
