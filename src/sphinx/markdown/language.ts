import { refuseOversized } from "../../commonmark/limits.js";
import { DOUBLE_DOLLARS, formula } from "../../commonmark/patterns.js";
import { toLf } from "../../core/edits.js";
import type { SourceLine } from "../../rst/extension.js";
import type { PageLanguage } from "../../rst/language.js";
import { SPAN } from "./attributes.js";
import { addBlocks } from "./blocks.js";
import { readFrontMatter } from "./front-matter.js";
import { readInlines } from "./inlines.js";
import { MYST_BLOCKS } from "./myst-blocks.js";
import { type MystPage, MystPassage } from "./passage.js";
import type { MarkdownSettings } from "./settings.js";
import { SUBSTITUTION } from "./substitutions.js";

/** `$x$`. Unlike GitHub, MyST allows spaces within the dollars and digits beside them. */
const DOLLARS = formula("$", /\$(?:\\.|[^$\\`]){1,999}\$/sy, 1);

/** Markdown as MyST or recommonmark reads it, for one page. */
export interface MarkdownLanguage extends PageLanguage {
  page: MystPage;
}

/** Tabs and the spaces that end a line mean something in Markdown, so they stay. */
function toLines(text: string, file: string, firstLine = 1): SourceLine[] {
  refuseOversized(file, text);
  const texts = toLf(text).replace(/\n$/, "").split("\n");
  return texts.map((each, index) => ({ file, line: firstLine + index, column: 1, text: each.trim() && each }));
}

function syntaxOf(settings: MarkdownSettings): Pick<MystPage, "settings" | "blockKinds" | "patterns"> {
  return {
    settings,
    blockKinds: MYST_BLOCKS.filter((kind) => kind.isOn(settings)),
    patterns: [
      DOUBLE_DOLLARS,
      ...(settings.has("dollarmath") ? [DOLLARS] : []),
      ...(settings.has("substitution") ? [SUBSTITUTION] : []),
      ...(settings.has("attrs_inline") ? [SPAN] : []),
    ],
  };
}

export function markdownLanguage(settings: MarkdownSettings): MarkdownLanguage {
  const page: MystPage = {
    ...syntaxOf(settings),
    definitions: new Map(),
    footnotes: new Set(),
    inclusion: { headingOffset: 0, relativeImages: false },
  };
  return {
    page,
    toLines,
    readBlocks(lines, parser, body) {
      const { rest, title, extensions } = readFrontMatter(lines, settings, parser);
      const isPageTop = lines[0]?.file === parser.document.at.file;
      if (extensions && isPageTop && settings.isMyst)
        Object.assign(page, syntaxOf({ ...settings, has: (name) => extensions.includes(name) }));
      const passage = new MystPassage(rest, page, parser);
      if (
        title &&
        lines[0] &&
        isPageTop &&
        !passage.nodes.some((node) => node.type === "heading" && node.depth === 1)
      ) {
        const heading = new MystPassage([{ ...lines[0], text: `# ${title.replace(/\s+/g, " ")}` }], page, parser);
        addBlocks(heading.nodes, heading, body);
      }
      addBlocks(passage.nodes, passage, body);
    },
    readInlines(lines, parser) {
      const passage = new MystPassage(lines, page, parser, { isInline: true });
      return passage.nodes.flatMap((node) =>
        "children" in node && (node.type === "paragraph" || node.type === "heading")
          ? readInlines(node.children, passage)
          : [{ type: "text" as const, at: passage.at(node), value: passage.source(node) }],
      );
    },
  };
}
