import GithubSlugger from "github-slugger";
import type { Blockquote, ListItem, Root, RootContent } from "mdast";
import type { Report } from "../core/diagnostic.js";
import { locator, startOf } from "../core/location.js";
import { type Admonition, defaultTitle } from "../markdown/nodes.js";
import { nodesIn } from "../markdown/walk.js";
import { withEmoji } from "./emoji.js";
import { commentTag } from "./html.js";
import { refuseOversized } from "./limits.js";
import { parseCommonMark } from "./parse.js";
import { DOUBLE_DOLLARS, formula, patternSyntax, SINGLE_DOLLARS } from "./patterns.js";
import { inlineReferences } from "./references.js";
import type { CommonmarkRule } from "./rules.js";
import { addSources, type MarkdownDocument, replaceNodes, visibleText } from "./tree.js";

/** A formula such as $`x`$ comes first, since its backticks would hide it. */
const FORMULAS = [formula("$", /\$`[^`\n]+`\$/y, 2), DOUBLE_DOLLARS, SINGLE_DOLLARS];
const ALERT = /^\[!(note|tip|important|warning|caution)\] *(?:\n|$)/i;
const ALERT_CATEGORIES: Readonly<Record<string, string>> = { important: "info", caution: "danger" };
/** GitHub shows these tags as text. */
const FILTERED_TAG = /<(?=\/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)[\s/>])/gi;
/** Drawn by GitHub, in place of the code. */
const DIAGRAMS = new Set(["mermaid", "geojson", "topojson", "stl"]);

/** Reads a Markdown file as GitHub shows it in a repository. */
export function readGithubMarkdown(path: string, written: string, report: Report<CommonmarkRule>): MarkdownDocument {
  refuseOversized(path, written);
  const text = written.replace(/\r\n?/g, "\n");
  const tree = parseCommonMark(text, { gfm: true, frontMatter: true, ...patternSyntax(text, FORMULAS) });
  addSources(tree, locator(path, text));
  const definitions = nodesIn(tree).filter((node) => node.type === "definition");
  // The first definition of a label counts.
  const targets = new Map(definitions.reverse().map((definition) => [definition.identifier, definition]));
  inlineReferences(tree, (identifier) => targets.get(identifier));
  hideUnusedFootnotes(tree, text);
  const slugger = new GithubSlugger();
  for (const node of nodesIn(tree)) {
    if (node.type === "heading") node.data = { ...node.data, fragments: [slugger.slug(visibleText(node))] };
  }
  replaceNodes(tree, (node): RootContent | RootContent[] | undefined => {
    const at = node.data?.source ?? startOf(path);
    if (node.type === "text") return node.value === "" ? [] : { ...node, value: withEmoji(node.value) };
    if (node.type === "yaml") return { type: "code", lang: "yaml", value: node.value, data: { source: at } };
    if (node.type === "blockquote") return alert(node);
    if (node.type === "listItem") return withCheckBox(node);
    if (node.type === "html" && !node.value.startsWith("<!--")) node.value = node.value.replace(FILTERED_TAG, "&lt;");
    if (node.type === "code" && node.lang === "math") return { type: "math", value: node.value, data: { source: at } };
    if (node.type === "code" && DIAGRAMS.has(node.lang ?? "")) {
      report("unconverted-markdown", at, `Documenter does not draw ${node.lang}, so the page shows its source`);
    }
    return undefined;
  });
  return { path, tree };
}

/** A quote that starts with a line such as `[!NOTE]`. */
function alert({ children, data }: Blockquote): Admonition | undefined {
  const [first] = children;
  const lead = first?.type === "paragraph" ? first.children[0] : undefined;
  const kind = lead?.type === "text" ? ALERT.exec(lead.value)?.[1]?.toLowerCase() : undefined;
  if (kind === undefined || lead?.type !== "text") return undefined;
  lead.value = lead.value.replace(ALERT, "");
  return { type: "admonition", category: ALERT_CATEGORIES[kind] ?? kind, title: defaultTitle(kind), children, data };
}

export function withCheckBox(item: ListItem): ListItem {
  const [first] = item.children;
  if (typeof item.checked !== "boolean" || first?.type !== "paragraph") return item;
  first.children.unshift({ type: "text", value: item.checked ? "☑ " : "☐ " });
  return { ...item, checked: null };
}

/** GitHub shows no footnote that nothing refers to, so each becomes a comment. */
function hideUnusedFootnotes(tree: Root, text: string): void {
  const used = new Set(nodesIn(tree).flatMap((node) => (node.type === "footnoteReference" ? node.identifier : [])));
  replaceNodes(tree, (node) => {
    if (node.type !== "footnoteDefinition" || used.delete(node.identifier)) return undefined;
    const source = text.slice(node.position?.start.offset, node.position?.end.offset);
    return { type: "html", value: commentTag(source), data: node.data };
  });
}
