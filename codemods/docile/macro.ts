import type { DocstringRule } from "./draft.js";
import { canBeBare } from "./layout.js";

/** `@doc "text"` with the object on the next line, and `Docile.@doc`. */
export const dropMacro: DocstringRule = (draft, context) => {
  const { doc } = draft;
  if (doc.form !== "macro" || doc.detached || draft.isModernised) return;
  if (canBeBare(draft, context)) {
    draft.isModernised = context.report("doc-macro", doc, "a plain string needs no `@doc` here");
  } else if (doc.call?.qualifier === "Docile") {
    draft.isModernised = context.report("doc-macro", doc, "`Docile.@doc` becomes Julia's own `@doc`");
  }
};
