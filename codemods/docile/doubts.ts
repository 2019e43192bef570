import { findDocstrings } from "../../src/julia/docstrings.js";
import { refusalOf } from "./documentable.js";
import type { DocstringRule } from "./draft.js";

/** Warns where the rewritten docstring is right, and yet may not reach its readers. */
export const reportDoubts: DocstringRule = (draft, context) => {
  const { doc } = draft;
  if (!draft.isModernised || (doc.form !== "arrow" && !doc.detached)) return;
  const refusal = refusalOf(doc.object, context);
  if (refusal) context.report("doc-in-doubt", doc, refusal.advice);
  const isField = doc.block.keyword === "type" && ["field", "reference", "global"].includes(doc.target.kind);
  if (isField && !findDocstrings(context.source).some(({ object }) => object.includes(doc.block))) {
    context.report("doc-in-doubt", doc, "Julia keeps the docstring of a field only if its type has one: give it one");
  }
};
