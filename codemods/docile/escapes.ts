import { type DocstringRule, isLegacy } from "./draft.js";

/** Backslashes and dollars in a plain string that Julia rejects today, or reads as something else. */
export const mendEscapes: DocstringRule = (draft, context) => {
  const { doc } = draft;
  for (const { kind, start } of draft.value?.oddities ?? []) {
    const [written] = /^.[\p{L}\p{N}]*/su.exec(context.source.text.slice(start, start + 20)) ?? [];
    if (kind === "control-character") {
      const message = `\`${written}\` begins with a control character: double the backslash if it is meant to be shown`;
      context.report("doc-control-character", doc, message, start);
    } else if (kind === "joined-lines") {
      const message = "since Julia 1.7 this backslash joins two lines: double it if it is meant to be shown";
      if (isLegacy(doc, context)) context.report("doc-control-character", doc, message, start);
    } else {
      const message = `\`${written}\` is a syntax error today, and becomes \`\\${written}\``;
      if (context.report("doc-escape", doc, message, start)) draft.escapes.push(start);
    }
  }
};
