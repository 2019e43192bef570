import { change } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import { type MarkdownFault, warning } from "./fault.js";
import { isBlank, marginOf, type PageLine, widthOf } from "./lines.js";
import type { JuliaPage } from "./page.js";
import { coverage, ofType } from "./spans.js";
import { UNKNOWN } from "./unknown.js";

/** `!!!tip`, `!! note` or `- !!! Warning: Title`: the margin, the marks, the category and the rest. */
const HEAD = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(!{2,4})[ \t]*(?:([A-Za-z]+)(?![\w-]))?[ \t]*:?[ \t]*(.*)/;
const WELL_FORMED = /^!!! +[a-z]+(?: ".*")?$/;
/** Documenter styles the first eight. The others are common enough to be no title's first word. */
const CATEGORY = /^(?:note|tip|info|warning|danger|compat|details|todo|warn|important|caution|hint|example)$/i;
/** `"Title"`, `'Title'` or `“Title”`, perhaps with a colon after it. */
const QUOTED = /^(?:"(.*)"|'(.*)'|“(.*)”):?$/;
const LONGEST_TITLE = 50;

/** The first line of an admonition, in a spelling that Julia takes for text. */
export function admonitionHeads({ text, lines, spans }: JuliaPage): MarkdownFault[] {
  if (!text.includes("!!")) return [];
  const isProse = coverage(ofType(spans, "text"));
  return lines.flatMap((line, index): MarkdownFault[] => {
    const [, margin, marks, category = "", rest = ""] =
      (line.text.includes("!!") && HEAD.exec(line.text.trimEnd())) || [];
    if (margin === undefined || rest.startsWith(UNKNOWN)) return [];
    const offset = line.start + margin.length;
    const source = line.text.slice(margin.length).trimEnd();
    if (!isProse(offset) || WELL_FORMED.test(source)) return [];
    const body = bodyBelow(lines, index, widthOf(margin));
    const isKnown = CATEGORY.test(category);
    // As in `!!! Beware of the dog !!!`.
    if (!isKnown && (marks !== "!!!" || body.length === 0)) return [];
    const message = `Julia shows ${quoted(source)} as text, not as the start of an admonition`;
    const title = titleOf(rest, isKnown, body, line);
    if (!category || title === undefined) return [warning("unclear-admonition", offset, message)];
    const edits = change(offset, source, `!!! ${category.toLowerCase()}${title}`);
    return [
      { rule: "admonition-head", offset, message, edits, reach: { start: offset, end: (body.at(-1) ?? line).end } },
    ];
  });
}

/** The lines with content that are indented further than `column`, up to the first that is not. */
function bodyBelow(lines: readonly PageLine[], head: number, column: number): PageLine[] {
  const body: PageLine[] = [];
  for (let [index, line] = [head + 1, lines[head + 1]]; line; line = lines[++index]) {
    if (isBlank(line)) continue;
    if (widthOf(marginOf(line)) <= column || line.text.startsWith("!!", marginOf(line).length)) break;
    body.push(line);
  }
  return body;
}

/** The title as Julia wants it, with the space before it. Undefined where the words may be the start of the body. */
function titleOf(rest: string, isKnown: boolean, [first]: readonly PageLine[], head: PageLine): string | undefined {
  if (rest === "") return "";
  const [whole, double, single, curly] = QUOTED.exec(rest) ?? [];
  if (whole) return ` "${double ?? single ?? curly}"`;
  if (!isKnown || !first || rest.includes('"')) return undefined;
  const runsOn = first.start === head.end + 1 && (/^[ \t>]*[a-z]/.test(first.text) || rest.length > LONGEST_TITLE);
  // A title is plain text, so markup in it would be shown.
  return runsOn || /[.,]$|[`*$[]/.test(rest) ? undefined : ` "${rest.replace(/:$/, "")}"`;
}
