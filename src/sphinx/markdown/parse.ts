import { lazy } from "../../core/lazy.js";
import { include } from "../../rst/directives/include.js";
import type { Directive, ParsedRst, ParseOptions } from "../../rst/extension.js";
import { Parser, RST } from "../../rst/parser.js";
import type { SphinxConfig } from "../config.js";
import { markdownFigure } from "./figure.js";
import { markdownLanguage } from "./language.js";
import { markdownSettings } from "./settings.js";

const MARKDOWN_PARSER = /^(?:myst|markdown|commonmark|recommonmark)/i;
const MYST_INCLUDE_OPTIONS = ["heading-offset", "relative-images", "relative-docs"];

/** Parses a page in RST or, by its file's suffix, in Markdown. Either may include a file in the other. */
export function parseSource(text: string, config: SphinxConfig, options: ParseOptions): ParsedRst {
  const markdown = lazy(() => markdownLanguage(markdownSettings(config)));
  const isMarkdown = /\.(?:md|markdown)$/i.test(options.file ?? "");

  const includeAny: Directive = {
    ...include,
    options: [...(include.options ?? []), ...MYST_INCLUDE_OPTIONS],
    run(call) {
      const { parser: named, ...others } = call.options;
      const asksForMarkdown = call.name === "mdinclude" || MARKDOWN_PARSER.test(named ?? "");
      if (!asksForMarkdown && (named !== undefined || parser.language === RST))
        return parser.inLanguage(RST, () => include.run(call, parser));
      const { page } = markdown();
      const outer = page.inclusion;
      page.inclusion = {
        headingOffset: outer.headingOffset + (Number(others["heading-offset"]) || 0),
        relativeImages: "relative-images" in others,
        relativeDocs: others["relative-docs"],
      };
      try {
        return parser.inLanguage(markdown(), () => include.run({ ...call, options: others }, parser));
      } finally {
        page.inclusion = outer;
      }
    },
  };
  /** The directives that MyST and its notebooks add or change. */
  const mystDirective = (name: string): Directive | undefined => {
    if (name === "include" || name === "mdinclude") return includeAny;
    if (name === "figure-md") return markdownFigure;
    const code = name === "code-cell" ? parser.findDirective("code-block") : undefined;
    return code && { ...code, options: "any" };
  };
  const directives = (name: string) => options.directives?.(name) ?? mystDirective(name);
  const parser: Parser = isMarkdown
    ? new Parser({ ...options, directives, prolog: undefined, epilog: undefined }, markdown())
    : new Parser({ ...options, directives });
  return parser.parsePage(text);
}
