import { insert } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import type { MarkdownFault } from "./fault.js";
import type { JuliaPage } from "./page.js";
import { ofType } from "./spans.js";

const ONE_LINE_BREAK = /^[ \t]*\n[ \t>]*$/;
/** Smaller numbers may well go on with a list that a paragraph has interrupted. */
const LEAST_NUMBER = 20;

/** A sentence that was wrapped before its last word, such as a year. On GitHub only `1.` interrupts a paragraph. */
export function accidentalLists({ text, spans }: JuliaPage): MarkdownFault[] {
  const paragraphs = new Map(ofType(spans, "paragraph").map((span) => [span.node.position?.end.line, span]));
  return ofType(spans, "list").flatMap(({ node, start }): MarkdownFault[] => {
    const above = paragraphs.get((node.position?.start.line ?? 0) - 1);
    if (!above || node.children.length > 1 || (node.start ?? 0) < LEAST_NUMBER) return [];
    if (!ONE_LINE_BREAK.test(text.slice(above.end, start)) || /[.:]/.test(text.charAt(above.end - 1))) return [];
    const digits = text.slice(start).search(/\D/);
    const message = `Julia starts a numbered list at ${quoted(text.slice(start, start + digits + 1))}`;
    return [{ rule: "accidental-list", offset: start, message, edits: [insert(start + digits, "\\")] }];
  });
}
