import type { DocstringRule } from "./draft.js";

/** `@doc "text" ->` */
export const dropArrow: DocstringRule = (draft, context) => {
  if (draft.doc.form !== "arrow") return;
  draft.isModernised = context.report("doc-arrow", draft.doc, "`@doc ... ->` becomes a docstring above its object");
};
