import type { RstNode } from "../rst/nodes.js";
import { textOf, visit } from "../rst/tree.js";
import type { Inventory } from "./inventory.js";
import type { ApiEntry } from "./nodes.js";
import type { Page } from "./project.js";

// The ids in the HTML that Sphinx built. Where its versions differ, the id of each is given.

/** Letters that Unicode does not decompose, as docutils spells them. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: "sz",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ħ: "h",
  ı: "i",
  ł: "l",
};

function toAscii(name: string): string {
  return name.normalize("NFKD").replace(/[^\0-\x7F]/g, (letter) => SPELLINGS[letter] ?? "");
}

/** docutils' id for a title or a label: "1. Ebb & flow" gives `ebb-flow`. */
function nameToId(name: string): string {
  return toAscii(name.toLowerCase())
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^[-0-9]+|-$/g, "");
}

/** Sphinx 3 and later keep case, dots and underscores in the ids of their own objects. */
function objectToId(name: string): string {
  return toAscii(name)
    .replace(/[^\w.]+/g, "-")
    .replace(/^[-0-9._]+|-$/g, "");
}

const NUMBERED_ANYWAY = new Set<RstNode["type"]>(["footnote_reference", "citation_reference", "footnote", "section"]);

/** Each id on the page that Sphinx built, with the node that bore it. */
export function htmlIds(page: Page, inventory: Inventory): Map<string, RstNode> {
  const ids = new Map<string, RstNode>();
  let serial = 0;
  let repeats = 0;
  visit(page.document, (node) => {
    if (node.type === "substitution_definition") return false;
    const bearer = inventory.landings.get(node) ?? node;
    const names = [...(node.names ?? []), ...(node.dupnames ?? [])];
    // What has no usable name, or one that is taken, is numbered: `id1`, `id2`.
    if (names.length > 0 || NUMBERED_ANYWAY.has(node.type) || (node.type === "target" && node.anonymous)) {
      let id = names.map(nameToId).find((candidate) => candidate !== "" && !ids.has(candidate));
      while (id === undefined || ids.has(id)) id = `id${++serial}`;
      ids.set(id, bearer);
    }
    const own = objectIds(node, inventory);
    // Sphinx numbers each further entry of one name, from `id0` on.
    if (node.type === "desc" && own.length > 0 && own.every((id) => ids.has(id))) own.push(`id${repeats++}`);
    for (const id of own) if (id !== "" && !ids.has(id)) ids.set(id, bearer);
    return true;
  });
  // A link's own target and a footnote's mark use up ids, but nobody links to them.
  const isPlace = (node: RstNode) =>
    node.type === "target" ? !node.refuri && !node.refname : !node.type.endsWith("_reference");
  return new Map([...ids].filter(([, node]) => isPlace(node)));
}

function objectIds(node: RstNode, inventory: Inventory): string[] {
  switch (node.type) {
    case "desc":
      return node.noindex ? [] : entryNames(node, inventory).flatMap((name) => [name, objectToId(name)]);
    case "module":
      return node.defines && node.name ? [`module-${node.name}`] : [];
    case "glossary_entry":
      return node.terms.flatMap((term) => [objectToId(`term-${textOf(term)}`), nameToId(`term-${textOf(term)}`)]);
    case "math_block":
      return node.label ? [nameToId(`equation-${node.label}`), `equation-${node.label}`] : [];
    default:
      return [];
  }
}

function entryNames(entry: ApiEntry, { scopes }: Inventory): string[] {
  const scope = scopes.get(entry) ?? [];
  return entry.objects.flatMap((name) => {
    if (entry.domain === "std")
      return entry.objtype.endsWith("option") ? `cmdoption${name.replace(/^--?/, "-")}` : `${entry.objtype}-${name}`;
    const fullName = [...scope, name].join(".");
    return entry.domain === "c" ? [`c.${fullName}`, fullName] : fullName;
  });
}
