import { change } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import type { MarkdownFault } from "./fault.js";
import { marksStart } from "./fence-scan.js";
import type { JuliaPage } from "./page.js";

/** Pandoc's `{.julia .numberLines}` and Weave's `{julia}`, or a first word such as `.bash` and `jl`. */
const LANGUAGE = /^\{\s*\.?([a-z][\w+#-]*)(?:[\s,]+([^{}\s,][^{}]*)?)?\}$|^\.?([a-z][\w+#-]*)(\s.*)?$/i;

/** Names that GitHub knows, and Documenter's highlighter does not. */
const ALIASES: ReadonlyMap<string, string> = new Map([["jl", "julia"]]);

export function fenceLanguages({ fences }: JuliaPage): MarkdownFault[] {
  return fences.flatMap(({ opener }): MarkdownFault[] => {
    const info = opener.info.trim();
    const [, braced, attributes, word, rest = ""] = LANGUAGE.exec(info) ?? [];
    const name = braced ?? word;
    if (!name) return [];
    const language = ALIASES.get(name) ?? name;
    const offset = marksStart(opener) + opener.marks.length + opener.info.indexOf(info);
    const edits = change(offset, info, language + (attributes ? ` ${attributes.trimEnd()}` : rest));
    if (edits.length === 0) return [];
    const message = `Documenter knows no language ${quoted(info)}, so it does not highlight this block as ${language}`;
    return [{ rule: "fence-language", offset, message, edits }];
  });
}
