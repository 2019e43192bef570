import { defaultTitle, type MdBlock } from "../../markdown/nodes.js";
import { parseCommonMark } from "../parse.js";
import { visibleText } from "../tree.js";
import { closingFence } from "./code.js";
import { isRule, startsHeading } from "./leaves.js";
import {
  dedent,
  findLine,
  indentedEnd,
  indentOf,
  isBlank,
  type PythonBlockReader,
  type PythonBlockRule,
  sliceLine,
  TAB,
  textAt,
} from "./reader.js";

const QUOTE = /^ {0,3}> ?/;
/** `!!! note "Title"`, or `??? note` and `???+ note` for one that folds. */
const ADMONITION = /^(!!!|\?\?\?\+?) ?(?=[\w"])([\w-]*)[\w -]*(?:"(.*)" *)?$/;
/** `=== "Title"` */
const TAB_TITLE = /^===[!+]* +"(.*)" *$/;
const FOOTNOTE = /^ {0,3}\[\^([^\]]+)\]: */;

/** The kinds of MkDocs's themes, by the nearest that Documenter gives a colour. */
const CATEGORIES = new Map(
  Object.entries({
    info: ["abstract", "summary", "tldr", "important", "question", "help", "faq", "seealso"],
    tip: ["hint", "success", "check", "done"],
    warning: ["attention", "caution"],
    danger: ["error", "bug", "failure", "fail", "missing"],
  }).flatMap(([category, kinds]) => kinds.map((kind) => [kind, category] as const)),
);

export function startsContainer(text: string, { dialect: { features } }: PythonBlockReader): boolean {
  return (
    QUOTE.test(text) ||
    ADMONITION.test(text) ||
    (features.has("tabs") && TAB_TITLE.test(text)) ||
    (features.has("footnotes") && FOOTNOTE.test(text))
  );
}

/** Quotes that only blank lines part are one. */
export const quote: PythonBlockRule = (lines, start, reader) => {
  if (!QUOTE.test(textAt(lines, start))) return undefined;
  const end = findLine(lines, start + 1, (text, index) => {
    if (isBlank(text) || QUOTE.test(text)) return false;
    return (
      isBlank(textAt(lines, index - 1)) ||
      isRule(text) ||
      startsHeading(text, reader) ||
      closingFence(lines, index, reader) !== undefined
    );
  });
  const content = lines.slice(start, end).map((line) => sliceLine(line, QUOTE.exec(line.text)?.[0].length ?? 0));
  return { blocks: [{ type: "blockquote", children: reader.blocks(content) }], end };
};

export const admonition: PythonBlockRule = (lines, start, reader) => {
  const first = lines[start];
  const [, mark, written = "", given] = ADMONITION.exec(first?.text ?? "") ?? [];
  if (!first || !mark) return undefined;
  if (!reader.dialect.features.has("admonitions")) {
    reader.report("markdown-slip", first.at, "mkdocs.yml did not turn on admonitions; this is one now");
  }
  const kind = written.toLowerCase();
  const end = indentedEnd(lines, start + 1);
  const children = reader.blocks(dedent(lines.slice(start + 1, end), TAB));
  const category = mark === "???" ? "details" : (CATEGORIES.get(kind) ?? (kind || "note"));
  return {
    blocks: [{ type: "admonition", category, title: given ? plainTitle(given) : defaultTitle(kind), children }],
    end,
  };
};

/** Julia reads no markup in a title. */
function plainTitle(title: string): string {
  const [first] = parseCommonMark(title).children;
  return first?.type === "paragraph" ? visibleText(first) : title;
}

/** Documenter has no tabs, so each follows the last, below its title in bold. */
export const tab: PythonBlockRule = (lines, start, reader) => {
  const first = lines[start];
  if (!first || !reader.dialect.features.has("tabs") || !TAB_TITLE.test(first.text)) return undefined;
  const words = reader.inline([sliceLine(first, first.text.indexOf('"') + 1, first.text.lastIndexOf('"'))]);
  const title: MdBlock = { type: "paragraph", children: [{ type: "strong", children: words }] };
  const end = indentedEnd(lines, start + 1);
  return { blocks: [title, ...reader.blocks(dedent(lines.slice(start + 1, end), TAB))], end };
};

export const footnote: PythonBlockRule = (lines, start, reader) => {
  const first = lines[start];
  const [mark, identifier] = FOOTNOTE.exec(first?.text ?? "") ?? [];
  if (!first || !mark || !identifier || !reader.dialect.features.has("footnotes")) return undefined;
  reader.define("footnote", identifier);
  const end = findLine(lines, start + 1, (text, index) => {
    return !isBlank(text) && indentOf(text) < TAB && (isBlank(textAt(lines, index - 1)) || FOOTNOTE.test(text));
  });
  const children = reader.blocks([sliceLine(first, mark.length), ...dedent(lines.slice(start + 1, end), TAB)]);
  return { blocks: [{ type: "footnoteDefinition", identifier, children }], end };
};
