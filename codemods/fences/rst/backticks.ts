import { insert } from "../../../src/core/edits.js";
import { normalizeName } from "../../../src/rst/tree.js";
import type { Placed, RstPage } from "../../rst/page.js";
import { quoted } from "../messages.js";
import type { RstFault } from "./fault.js";
import { gapsAround } from "./gaps.js";

/** A backslash that RST removes, where Markdown would show it. Before a letter, it was surely meant to be shown. */
const RST_ESCAPE = /\\[\\`*_|\s]/;
/** What is left of a role that RST did not recognise. */
const BROKEN_ROLE = /:[\w-]+:$/;
const LONGEST_ROLE = 40;

const ADDRESS_AFTER = /\s*<[^\s<>]+>`_/y;
const EMBEDDED_ADDRESS = /<[a-z]+:\/\/[^<>]+>$/;

/** `` `code` `` becomes ``` ``code`` ```. `linkNames` are those of the page's targets that have an address. */
export function singleBackticks(
  { node, table }: Placed,
  page: RstPage,
  linkNames: ReadonlySet<string>,
): RstFault | undefined {
  if (node.type !== "title_reference" || !node.end) return undefined;
  const { text } = page;
  const [start, end] = [page.offsetOf(node.at), page.offsetOf(node.end) + 1];
  // In a table, other cells' text lies between the lines of this one.
  const code = table && node.end.line > node.at.line ? undefined : text.slice(start + 1, end - 1);
  if (text[start] !== "`" || text[end - 1] !== "`") return undefined;
  if (BROKEN_ROLE.test(text.slice(Math.max(0, start - LONGEST_ROLE), start))) return undefined;

  const [shown] = node.children;
  const value = shown?.type === "text" ? shown.value : "";
  const found = { rule: "single-backticks", offset: start } as const;
  ADDRESS_AFTER.lastIndex = end;
  if (
    EMBEDDED_ADDRESS.test(value) ||
    ADDRESS_AFTER.test(text) ||
    (/\s/.test(value) && linkNames.has(normalizeName(value)))
  ) {
    return {
      ...found,
      message: `${quoted(value)} looks like a broken link; write \`text <url>\`_, or double its backticks`,
      edits: [],
    };
  }
  const isUnclear = code === undefined ? shown?.type === "text" && shown.escaped : RST_ESCAPE.test(code);
  if (isUnclear || value.includes("`")) {
    const message = `${quoted(code ?? value)} holds a backtick or an escape; put it in double backticks by hand`;
    return { ...found, message, edits: [] };
  }
  const { before, after } = gapsAround(node.at, node.end, table, page);
  const edits = [insert(start, `${before}\``), insert(end, `\`${after}`)];
  return { ...found, message: `${quoted(value)} is in single backticks, which are not code in RST`, edits };
}
