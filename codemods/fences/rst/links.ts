import { normalizeName } from "../../../src/rst/tree.js";
import { FIXED_MARGIN, widthOf } from "../../rst/literal-marker.js";
import type { Placed, RstPage } from "../../rst/page.js";
import { quoted } from "../messages.js";
import type { RstFault } from "./fault.js";
import { gapsAround } from "./gaps.js";

const LINK = /^\[([^[\]]+)\]\(([^\s<>`\\]+)\)$/;
const IMAGE = /^!\[([^[\]\n]*)\]\((\S+)\)$/;
/** A badge: `[![alt](image.svg)](https://e.org)`. */
const LINKED_IMAGE = /^\[!\[([^[\]\n]*)\]\(([^\s()]+)\)\]\((\S+)\)$/;

/** Gives the function that mends a Markdown link or image of this page. */
export function linkMender(page: RstPage): (placed: Placed) => RstFault | undefined {
  let taken: Set<string> | undefined;

  return (placed) => {
    const { node, table, parent } = placed;
    if ((node.type !== "reference" && node.type !== "image") || !node.end) return undefined;
    const [start, end] = [page.offsetOf(node.at), page.offsetOf(node.end) + 1];
    const source = page.text.slice(start, end);
    if (!/^!?\[/.test(source) || !source.endsWith(")")) return undefined;
    const finding = (message: string, text?: string): RstFault => ({
      rule: "markdown-link",
      offset: start,
      message: `${quoted(source)} ${message}`,
      edits: text === undefined ? [] : [{ start, end, text }],
    });
    if (/^\[?!\[/.test(source)) {
      const directive = imageDirective(source, placed, page);
      return finding(`is a Markdown image${directive ? "" : "; write an image directive or substitution"}`, directive);
    }
    const [, written, url] = LINK.exec(source) ?? [];
    if (!written || !url || (table && source.includes("\n"))) {
      return finding("is a Markdown link with a title, an odd address or several lines; write `text <url>`_ by hand");
    }
    const label = plainLabel(written);
    // One underscore also makes the text the name of a target, which must be the only one, and not be substituted.
    taken ??= namesOn(page);
    const name = normalizeName(label.replaceAll("\\", ""));
    const underscores = taken.has(name) || parent?.node.type === "substitution_definition" ? "__" : "_";
    taken.add(name);
    const link = `\`${label} <${url.replace(/_$/, "\\_")}>\`${underscores}`;
    const { before, after } = gapsAround(node.at, node.end, table, page);
    return finding("is a Markdown link", before + link + after);
  };
}

/** The text of an RST link can hold no markup. */
function plainLabel(written: string): string {
  const escaped = (text: string) => text.replace(/[\\<`]/g, "\\$&");
  return written
    .replace(/\\.|(`+)([^`]+)\1|[<`]/g, (all, _, code) => (all.startsWith("\\") ? all : escaped(code ?? all)))
    .replace(/^(\*{1,2})([^*]+)\1$/, "$2")
    .trim();
}

function namesOn(page: RstPage): Set<string> {
  return new Set(
    page.nodes.flatMap(({ node }) => [
      ...(node.names ?? []),
      ...("refname" in node && node.refname ? [node.refname] : []),
    ]),
  );
}

/** Only an image that is a whole paragraph can become a directive. */
function imageDirective(source: string, { node, parent, table }: Placed, page: RstPage): string | undefined {
  const isAlone = parent?.node.type === "paragraph" && parent.node.children.length === 1;
  if (!isAlone || table) return undefined;
  const prefix = page.before(node.at);
  const margin = widthOf(prefix);
  const endsBlock = page.isBlank(node.at.line + 1) && page.indentOf(page.nextFilledLine(node.at.line)) <= margin;
  const [, alt, uri, target] = IMAGE.exec(source) ?? LINKED_IMAGE.exec(source) ?? [];
  if (!uri || !endsBlock || !FIXED_MARGIN.test(prefix)) return undefined;
  const options = [alt && `:alt: ${alt}`, target && `:target: ${target}`].filter(Boolean);
  return [`.. image:: ${uri}`, ...options].join(`\n${" ".repeat(margin + 3)}`);
}
