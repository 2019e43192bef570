import { stringValue } from "../../src/julia/string-value.js";
import type { StringToken } from "../../src/julia/tokens.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import type { DocileContext } from "./context.js";
import { type DocstringRule, type Draft, hasLegacyPrefix, hasWorkingPrefix, isLegacy } from "./draft.js";

/** `doc"text"` and `md"text"`, which were raw strings. */
export const dropPrefix: DocstringRule = (draft, context) => {
  const { doc } = draft;
  const { literal } = doc;
  if (!literal || !hasLegacyPrefix(doc)) return;
  const worksToday = doc.form === "macro" && !literal.suffix && hasWorkingPrefix(doc, context);
  if (worksToday || !isLegacy(doc, context)) return;
  if (literal.suffix) {
    const advice = `Docile's flag \`${literal.suffix}\` is gone: write a plain string, which interpolates, with each \`\\\` doubled`;
    context.report("doc-left-alone", doc, advice);
    draft.staysWhole = true;
    return;
  }
  if (!context.report("doc-prefix", doc, `\`${literal.prefix}"..."\` becomes a string with the same text`)) return;
  draft.value = stringValue(context.source.text, literal, "0.6");
  draft.dropsPrefix = true;
  draft.isModernised ||= doc.form !== "arrow";
  reportInterpolations(draft, literal, context);
};

function reportInterpolations({ doc, value }: Draft, { prefix }: StringToken, context: DocileContext): void {
  if (!value?.text.includes("$")) return;
  for (const node of nodesIn(fromJuliaMarkdown(value.text, { file: context.source.file }))) {
    // `$$` opens a formula, which `fences` mends.
    if (node.type !== "interpolation" || node.value === "$") continue;
    const { position } = node;
    const start = position?.start.offset ?? 0;
    const written = value.text.slice(start, position?.end.offset).split("\n", 1)[0];
    const message = `Julia's \`${prefix}"..."\` evaluated \`${written}\`; a docstring does not: write the value out, or \`\\$\` for a dollar sign`;
    context.report("doc-interpolation", doc, message, value.offsets[start]);
  }
}
