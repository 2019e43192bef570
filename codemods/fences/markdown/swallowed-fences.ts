import { change } from "../../../src/core/edits.js";
import type { MarkdownFault } from "./fault.js";
import { type Fence, marksStart } from "./fence-scan.js";
import { CODE_INDENT, continuationOf, isBlank, type PageLine, widthOf, withoutMargin } from "./lines.js";
import type { JuliaPage } from "./page.js";

const MARGIN_AND_MARKERS = /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)*/;

/** A fence directly below prose, and indented by four more, is a code span even for GitHub. It moves below the prose. */
export function swallowedFences({ fences, lines }: JuliaPage): MarkdownFault[] {
  return fences.flatMap((fence) => {
    const above = lines[fence.opener.index - 1];
    return !fence.isRead && above && !isBlank(above) ? moveBelow(above, fence) : [];
  });
}

function moveBelow(prose: PageLine, { opener, body, closer }: Fence): MarkdownFault[] {
  const margin = continuationOf(MARGIN_AND_MARKERS.exec(prose.text)?.[0] ?? "");
  const column = widthOf(opener.prefix);
  const isSwallowed =
    column >= widthOf(margin) + CODE_INDENT && !/^(?:!!! |\[\^)/.test(prose.text.slice(margin.length));
  if (!closer || !isSwallowed || opener.prefix !== continuationOf(opener.prefix)) return [];
  const quotes = margin.split(">").length - 1;
  const edits = [opener.line, ...body, closer.line].flatMap((line) =>
    isBlank(line) ? [] : change(line.start, line.text, margin + withoutMargin(line, column, quotes)),
  );
  const message = "Julia reads no code block here, because the fence is indented further than the text above it";
  return [{ rule: "indented-fence", offset: marksStart(opener), message, edits }];
}
