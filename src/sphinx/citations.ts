import type { Role } from "../rst/extension.js";
import type { Inline } from "../rst/nodes.js";
import type { Xref } from "./nodes.js";

/** `key`, or `{see}key{p. 3}` with words for before and after it. */
const CITED_KEY = /(?:\{([^{}]*)\})?\s*([^\s{},]+)\s*(?:\{([^{}]*)\})?/g;

/** What each style of sphinxcontrib-bibtex says before the mark. `p`, `label` and the rest say nothing. */
function namingOf(style: string): Xref["naming"] {
  if (/^c?(?:t|author|authorpar)$/.test(style)) return "authors";
  if (/^c?(?:ts|authors|authorpars)$/.test(style)) return "all-authors";
  return style.startsWith("year") ? "year" : undefined;
}

/** `:cite:`, `:cite:t:` and their kin. `style` is what follows the second colon. */
export function citeRole(style = "p"): Role {
  const naming = namingOf(style);
  return ({ at, text }) =>
    [...(style === "empty" ? [] : text.matchAll(CITED_KEY))].flatMap(([, before, key = "", after], index): Inline[] => {
      const words = (value: string | false | undefined): Inline[] => (value ? [{ type: "text", at, value }] : []);
      return [
        ...words(index > 0 && naming && ", "),
        ...words(before && `${before} `),
        { type: "pending_xref", at, kind: "cite", target: key, value: key, explicit: false, naming },
        ...words(after && ` (${after})`),
      ];
    });
}
