import type { PhrasingContent, Root } from "mdast";
import type { Report } from "../../core/diagnostic.js";
import { LIMITS } from "../../core/limits.js";
import { startOf } from "../../core/location.js";
import { nodesIn } from "../../markdown/walk.js";
import { refuseOversized, tooDeep } from "../limits.js";
import type { CommonmarkRule } from "../rules.js";
import { type MarkdownDocument, replaceNodes, visibleText } from "../tree.js";
import { applyAttributeLists } from "./attributes.js";
import { readBlocks } from "./blocks.js";
import type { Dialect } from "./dialect.js";
import { type Definitions, labelKey, readInline } from "./inline.js";
import { withTaskBox } from "./lists.js";
import { takeMetadata, withIncludes } from "./preamble.js";
import { joinLines, type NumberedLine, type PythonBlockReader, sourceLines } from "./reader.js";

/**
 * Reads a page as MkDocs does. Python-Markdown's blocks differ from CommonMark's in nearly every rule, so they are
 * read here, and remark reads the text within them.
 */
export function readPythonMarkdown(
  path: string,
  text: string,
  dialect: Dialect,
  report: Report<CommonmarkRule>,
): MarkdownDocument {
  const definitions: Definitions = { links: new Map(), footnotes: new Set() };
  const waiting = new Map<PhrasingContent[], readonly NumberedLine[]>();
  const readerAt = (depth: number, container: PythonBlockReader["container"]): PythonBlockReader => ({
    dialect,
    report,
    container,
    unclosed: new Set(),
    blocks(lines, inner) {
      if (depth >= LIMITS.nestingDepth) throw tooDeep(lines[0]?.at ?? startOf(path));
      return readBlocks(lines, readerAt(depth + 1, inner ?? "other"));
    },
    inline(lines) {
      const children: PhrasingContent[] = [];
      waiting.set(children, lines);
      return children;
    },
    define(kind, label, url = "", title) {
      if (kind === "link") definitions.links.set(labelKey(label), { url, title });
      else definitions.footnotes.add(label);
    },
  });
  refuseOversized(path, text);
  const { features } = dialect;
  const { body, title } = takeMetadata(sourceLines(path, text), report);
  const lines = features.has("includes") ? withIncludes(body, dialect, report) : body;
  if (lines !== body) refuseOversized(path, joinLines(lines));
  const tree: Root = { type: "root", children: readBlocks(lines, readerAt(0, "page")) };
  for (const [children, source] of waiting)
    for (const node of readInline(source, definitions, dialect)) children.push(node);
  if (features.has("attributes")) applyAttributeLists(tree);
  if (features.has("tasks")) replaceNodes(tree, (node) => (node.type === "listItem" ? withTaskBox(node) : undefined));
  if (features.has("emoji")) dropIcons(tree, report);
  addFragments(tree, dialect.separator);
  return { path, tree, title };
}

/** `:material-check:`, which the Material theme drew. */
const ICON = /:(?:material|fontawesome|octicons|simple)-[\w-]+:/g;

function dropIcons(tree: Root, report: Report<CommonmarkRule>): void {
  for (const node of nodesIn(tree)) {
    const at = node.data?.source;
    if (node.type !== "text" || !at) continue;
    node.value = node.value.replace(ICON, (icon) => {
      report("unconverted-markdown", at, `the icon ${icon} is left out`);
      return "";
    });
  }
}

/** The toc extension keeps a heading's ASCII letters and digits, and numbers a repeat as `usage_1`. */
function addFragments(tree: Root, separator: string): void {
  const headings = nodesIn(tree).filter((node) => node.type === "heading");
  const taken = new Set(headings.flatMap(({ data }) => data?.fragments ?? []));
  const counts = new Map<string, number>();
  for (const heading of headings.filter(({ data }) => !data?.fragments)) {
    const words = visibleText(heading)
      .normalize("NFKD")
      .replace(/[^\w \n-]/g, "")
      .trim()
      .toLowerCase();
    const slug = words.split(separator === "-" ? /[\s-]+/ : /\s+/).join(separator);
    let fragment = slug;
    while (fragment === "" || taken.has(fragment)) {
      counts.set(slug, (counts.get(slug) ?? 0) + 1);
      fragment = `${slug}_${counts.get(slug)}`;
    }
    taken.add(fragment);
    heading.data = { ...heading.data, fragments: [fragment] };
  }
}
