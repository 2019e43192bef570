import { applyEdits, type TextEdit } from "../../src/core/edits.js";
import { marginOf } from "../../src/julia/string-value.js";
import type { StringToken } from "../../src/julia/tokens.js";
import { escapeForString } from "../../src/julia/write-string.js";
import type { DocileContext } from "./context.js";
import type { Draft } from "./draft.js";

/** The run-time text that the docstring is to have. */
export function textOfDraft({ value, passages }: Draft): string | undefined {
  return value && applyEdits(value.text, passages);
}

/** The prefix that its literal is to have. */
export function prefixOf(draft: Draft, { options }: DocileContext): string {
  if (!draft.dropsPrefix) return draft.doc.literal?.prefix ?? "";
  return !options.escape && /[\\$]/.test(textOfDraft(draft) ?? "") ? "raw" : "";
}

/** The edits of the literal. What needs no other spelling is not touched. */
export function spell(draft: Draft, context: DocileContext): TextEdit[] {
  const { value, doc } = draft;
  const { literal } = doc;
  if (!literal || !value || (!draft.dropsPrefix && draft.passages.length + draft.escapes.length === 0)) return [];
  const { text } = context.source;
  const kind = { prefix: prefixOf(draft, context), quote: literal.quote };
  const margin = marginOf(text, literal);
  const passages = draft.passages.map((passage) => {
    const [start = 0, end = 0] = [value.offsets[passage.start], value.offsets[passage.end]];
    const written = escapeForString(passage.text, kind, margin);
    // A line that is left empty gets no margin.
    const emptiesFirst = written.startsWith("\n") && text.endsWith(`\n${margin}`, start);
    const emptiesLast = passage.text.endsWith("\n") && text[end] === "\n";
    return {
      start: start - (emptiesFirst ? margin.length : 0),
      end,
      text: written.slice(0, written.length - (emptiesLast ? margin.length : 0)),
    };
  });
  const small = draft.dropsPrefix
    ? fromOldRaw(text, literal, kind.prefix)
    : draft.escapes.map((start) => ({ start, end: start, text: "\\" }));
  const isOutside = (edit: TextEdit) => !passages.some(({ start, end }) => start <= edit.start && edit.start < end);
  return [...passages, ...small.filter(isOutside)];
}

/** Up to 0.6, a raw string kept every backslash but one that escaped a quote. */
function fromOldRaw(text: string, { start, content, quote }: StringToken, prefix: string): TextEdit[] {
  const edits = [{ start, end: content.start - quote.length, text: prefix }];
  for (const { 0: run, index } of text.slice(content.start, content.end).matchAll(/\\+|\$/g)) {
    const at = content.start + index;
    const isBeforeQuote = run !== "$" && text[at + run.length] === '"';
    const added = isBeforeQuote ? run.length - (run.length % 2) : prefix ? 0 : run.length;
    if (added > 0) edits.push({ start: at, end: at, text: "\\".repeat(added) });
  }
  return edits;
}
