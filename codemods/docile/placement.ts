import type { DocstringRule } from "./draft.js";

/** `@doc "text"` above an empty line, and a bare string where only Docile looked for one. */
export const attach: DocstringRule = (draft, context) => {
  const { doc } = draft;
  if ((doc.detached !== "gap" && doc.detached !== "block") || draft.isModernised) return;
  const message =
    doc.detached === "gap"
      ? "Julia attaches a docstring only to the very next line, so the gap is closed"
      : "Julia ignores a bare string in this block, so it gets `@doc`";
  draft.isModernised = context.report("doc-placement", doc, message);
};
