import { convertFragment } from "../../src/convert/fragment.js";
import type { TextEdit } from "../../src/core/edits.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import type { DocstringRule } from "./draft.js";

/** An `rst` fence gives way to the Markdown of what it holds. */
export const convertRst: DocstringRule = (draft, context) => {
  const { doc, value } = draft;
  const { file } = context.source;
  if (!value || !/(?:```|~~~) *rst/.test(value.text)) return;
  for (const node of fromJuliaMarkdown(value.text, { file }).children) {
    if (node.type !== "code" || node.lang !== "rst") continue;
    const start = node.position?.start.offset ?? 0;
    const end = node.position?.end.offset ?? 0;
    const offset = value.offsets[start];
    if (value.interpolations.some((span) => span.start < end && start < span.end)) {
      context.report("doc-left-alone", doc, "this `rst` fence interpolates a value: convert it by hand", offset);
    } else if (context.report("rst-docstring", doc, "the `rst` fence becomes Markdown", offset)) {
      const firstLine = context.locate(offset ?? doc.start).line + 1;
      const { markdown, diagnostics } = convertFragment(node.value, { file, firstLine });
      for (const found of diagnostics) {
        if (found.rule === "self-check" || context.isOn(found.rule, doc)) context.diagnostics.push(found);
      }
      draft.passages.push(asOwnBlocks(value.text, { start, end, text: markdown.trimEnd() }));
    }
  }
};

/** A fence needs no empty lines around it, but a paragraph does. The closing quotes get a line, and set the margin. */
function asOwnBlocks(whole: string, { start, end, text }: TextEdit): TextEdit {
  const previousLine = whole.slice(whole.lastIndexOf("\n", start - 2) + 1, start);
  const before = previousLine.trim() === "" ? "" : "\n";
  const lineEnd = end + whole.slice(end).search(/[^ \t]|$/);
  const after = /^(?:$|\n[ \t]*\S)/.test(whole.slice(lineEnd)) ? "\n" : "";
  return { start, end: lineEnd, text: before + text + after };
}
