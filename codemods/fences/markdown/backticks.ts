import type { MarkdownFault } from "./fault.js";
import { inPassages } from "./in-passages.js";
import type { JuliaPage } from "./page.js";
import type { NodeSpan } from "./spans.js";
import { unpairedBacktick } from "./verbatim.js";

/** A backtick that is escaped, stands between blanks, or serves as the apostrophe in a name is meant to be shown. */
const MEANT = /\\.|\s`+\s|\b[A-Z]`[A-Z]/g;

function showsBacktick({ node, start, end }: NodeSpan, text: string): boolean {
  return node.type === "text" && node.value.includes("`") && text.slice(start, end).replace(MEANT, "").includes("`");
}

const inEach = inPassages(/`/, (passage, { text }) => {
  const fault = passage.julia.some((span) => showsBacktick(span, text)) && unpairedBacktick(passage);
  return fault ? [fault] : [];
});

/** A backtick that Julia shows, because it has no partner. */
export function unpairedBackticks(page: JuliaPage): MarkdownFault[] {
  return page.spans.some((span) => showsBacktick(span, page.text)) ? inEach(page) : [];
}
