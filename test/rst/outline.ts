import { memoryFiles } from "../../src/core/files.js";
import { dirname, join } from "../../src/core/paths.js";
import { parseRst } from "../../src/rst/parse.js";
import { resolveDocument } from "../../src/rst/resolve.js";
import { visit } from "../../src/rst/tree.js";
import { toDocutils } from "./docutils-shape.js";

/** Parses and resolves /page.rst, which may read the other `files`. */
export function read(text, { files = {}, ...options } = {}) {
  const disk = memoryFiles(files);
  const readFile = (name, from) => ({ path: join(dirname(from), name), text: disk.read(join(dirname(from), name)) });
  const { document, diagnostics } = parseRst(text, { file: "/page.rst", readFile, ...options });
  return { document, diagnostics: [...diagnostics, ...resolveDocument(document)] };
}

const SHOWN = ["refuri", "uri", "start", "morecols", "morerows", "format"];
const UNSEEN = ["colspec", "substitution_definition", "target"];

function show(node) {
  if (typeof node === "string") return `'${node}'`;
  if (node.tag === "tgroup") return showAll(node.children);
  const attributes = SHOWN.filter((key) => key in node).map((key) => `[${key}=${node[key]}]`);
  const isPlain = node.tag === "paragraph" && node.children.length === 1 && typeof node.children[0] === "string";
  return isPlain ? show(node.children[0]) : `${node.tag}${attributes.join("")}(${showAll(node.children)})`;
}

const showAll = (nodes) =>
  nodes
    .filter(({ tag }) => !UNSEEN.includes(tag))
    .map(show)
    .join(" ");

/** The tree on one line, with a plain paragraph as its quoted text, and then "! line rule" for each diagnostic. */
export function outline(text, options = {}) {
  const { document, diagnostics } = read(text, options);
  return [showAll(toDocutils(document).children), ...diagnostics.map(({ line, rule }) => `${line} ${rule}`)].join(
    " ! ",
  );
}

export function nodesOf(document, type) {
  const found = [];
  visit(document, (node) => void (node.type === type && found.push(node)));
  return found;
}

/** Every text and attribute in the tree, in lower case, without the names of its node types. */
export function keptText(document) {
  const strings = [];
  JSON.stringify(document, (key, value) => {
    if (key === "at" || key === "end" || key === "type" || key === "target") return undefined;
    if (key === "attributes") strings.push(...Object.keys(value));
    if (typeof value === "string") strings.push(value);
    return value;
  });
  return strings.join("").toLowerCase();
}
