import { rst2md } from "../../codemods/rst2md.js";
import { memoryFiles } from "../../src/core/files.js";
import { plainText } from "../../src/markdown/text.js";

/** Converts a manual given as texts by path below /doc. `pages` has the results by path below /doc too. */
export function convertManual(texts, { paths = ["/doc"], ...options } = {}) {
  const absolute = Object.entries(texts).map(([name, text]) => [
    new URL(name, "file:///doc/").pathname.replaceAll("%20", " "),
    text,
  ]);
  const outcome = rst2md(paths, memoryFiles(Object.fromEntries(absolute)), options);
  const written = outcome.changes.filter((change) => "text" in change);
  const pages = Object.fromEntries(written.map(({ path, text }) => [path.replace("/doc/", ""), text]));
  const warnings = outcome.diagnostics
    .filter(({ severity }) => severity !== "note")
    .map(({ file, line, rule }) => `${file.replace("/doc/", "")}:${line} ${rule}`);
  return { ...outcome, pages, warnings };
}

export function convertText(rst, options = {}) {
  const { pages, ...rest } = convertManual({ "page.rst": rst }, options);
  return { markdown: pages["page.md"], ...rest };
}

/** What a reader of the built page sees, with whitespace collapsed. */
export function visibleText(tree) {
  const show = (node) => {
    if (node.type === "code" && node.lang?.startsWith("@")) return "";
    if (["paragraph", "heading", "tableCell"].includes(node.type) || !node.children) return plainText(node);
    return [node.type === "admonition" ? node.title : "", ...node.children.map(show)].join(" ");
  };
  return show(tree).replace(/\s+/g, " ").trim();
}
