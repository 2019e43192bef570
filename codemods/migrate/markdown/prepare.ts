import type { Code, Parents, Root, RootContent } from "mdast";
import { replaceNodes } from "../../../src/commonmark/tree.js";
import { languageOf } from "../../../src/convert/blocks/code.js";
import { doctestName } from "../../../src/convert/blocks/doctest-plan.js";
import { doctestObstacle, withSpacedPrompts } from "../../../src/convert/blocks/sessions.js";
import { comment } from "../../../src/convert/blocks/unseen.js";
import { fence, leadInto, text } from "../../../src/convert/mdast.js";
import { IdSpace } from "../../../src/convert/site/ids.js";
import { type Location, startOf } from "../../../src/core/location.js";
import { basename, withoutExtension } from "../../../src/core/paths.js";
import { writeString } from "../../../src/julia/write-string.js";
import { asFootnoteLabel } from "../../../src/markdown/footnote-label.js";
import { nodesIn } from "../../../src/markdown/walk.js";
import type { Migration } from "../source.js";
import { anchorIds, asHtmlBlock, commentTexts, withDetails, withHeadings } from "./block-html.js";
import { headingBlocks, paragraphBlocks, tableBlocks } from "./lines.js";
import type { MarkdownPage, PageReport } from "./page.js";

/** Brings a page's HTML, code and footnotes into forms that Documenter has. Links are left for the whole site. */
export function preparePage(page: MarkdownPage, { options, layout }: Migration, report: PageReport): void {
  const { tree } = page;
  const sourceOf = (node: RootContent) => node.data?.source ?? startOf(page.path);
  replaceNodes(tree, (node, parent) => (node.type === "html" && holdsBlocks(parent) ? withHeadings(node) : undefined));
  replaceNodes(tree, (node, parent) => {
    const at = sourceOf(node);
    const placed = (blocks: RootContent[]) => blocks.map((block) => ({ ...block, data: { source: at } }));
    if (node.data?.isContents)
      return placed([fence("@contents", `Pages = [${writeString(basename(page.file))}]\nDepth = 2:3`)]);
    if (node.type === "paragraph") return asHtmlBlock(node) ?? paragraphBlocks(node, at, report);
    if (node.type === "heading") return headingBlocks(node, at, report);
    if (node.type === "table") return tableBlocks(node, at, report);
    if (node.type === "code") return placed([codeBlock(node, at, page, options.doctests === true, report)]);
    const comments = node.type === "html" && holdsBlocks(parent) ? commentTexts(node.value) : undefined;
    const context = { options, report, isNested: parent !== tree };
    return comments && placed(comments.flatMap((value) => comment({ value, at }, context)));
  });
  for (const node of nodesIn(tree)) {
    if ("children" in node && holdsBlocks(node))
      Object.assign(node, { children: withAnchoredHeadings(withDetails(node.children)) });
  }
  settleFootnotes(tree, sourceOf, report);
  const name = layout.juliaPackage?.name;
  if (name && hasDoctests(tree)) tree.children.unshift(fence("@meta", `DocTestSetup = :(using ${name})`));
}

export const hasDoctests = (tree: Root) =>
  nodesIn(tree).some((node) => node.type === "code" && node.lang === "jldoctest");

const holdsBlocks = ({ type }: Parents) =>
  ["root", "listItem", "blockquote", "admonition", "footnoteDefinition"].includes(type);

/** The old site only showed code. Documenter would run `jldoctest` and `@example`, so those become `julia`. */
function codeBlock(
  { lang, value }: Code,
  at: Location,
  page: MarkdownPage,
  doctests: boolean,
  report: PageReport,
): Code {
  const declared = lang?.replace(/^(?:@.*|jldoctest.*|julia_skip)$/, "julia").replace(/^\{\.?|\}$/g, "");
  const language = languageOf(value, declared || undefined, "text");
  const obstacle = doctests && language === "julia-repl" ? doctestObstacle(value) : undefined;
  if (obstacle) report("doctest-not-run", at, `this session ${obstacle}, so it stays plain code`);
  if (obstacle !== false) return fence(language, value);
  return fence(`jldoctest ${doctestName(withoutExtension(page.file))}`, withSpacedPrompts(value));
}

/** An anchor directly above a heading is one more name for it. */
function withAnchoredHeadings(nodes: readonly RootContent[]): RootContent[] {
  const done: RootContent[] = [];
  for (const node of nodes) {
    for (let last = done.at(-1); node.type === "heading" && last?.type === "html"; last = done.at(-1)) {
      const ids = anchorIds(last.value);
      if (!ids) break;
      node.data = { ...node.data, fragments: [...(node.data?.fragments ?? []), ...ids] };
      done.pop();
    }
    done.push(node);
  }
  return done;
}

/** Julia wants one word for a label, and Documenter rejects a footnote that is unused or defined twice. */
function settleFootnotes(tree: Root, sourceOf: (node: RootContent) => Location, report: PageReport): void {
  const labels = new Map<string, string>();
  const taken = new IdSpace();
  for (const node of nodesIn(tree)) {
    if (node.type !== "footnoteReference") continue;
    const label = labels.get(node.identifier) ?? taken.claim([asFootnoteLabel(node.identifier)], "_");
    labels.set(node.identifier, label);
    node.identifier = label;
  }
  replaceNodes(tree, (node) => {
    if (node.type !== "footnoteDefinition") return undefined;
    const identifier = labels.get(node.identifier);
    if (labels.delete(node.identifier) && identifier) return { ...node, identifier };
    report("unused-footnote", sourceOf(node), `nothing refers to the footnote "${node.identifier}"`);
    return leadInto([text(`[${node.identifier}]`)], " ", node.children);
  });
}
