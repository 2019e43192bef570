import type { RstNode } from "../../rst/nodes.js";
import type { Inventory } from "../../sphinx/inventory.js";
import type { Project } from "../../sphinx/project.js";

/** Each kind's key in `numfig_format`, and its default there. */
const FORMATS: Partial<Record<RstNode["type"], [key: string, format: string]>> = {
  figure: ["figure", "Fig. %s"],
  table: ["table", "Table %s"],
  literal_block: ["code-block", "Listing %s"],
};

/** "Table 3", for a figure, a table or a listing that has a number. */
export function numberedName(
  node: RstNode,
  site: { project: Project; numbers: ReadonlyMap<RstNode, number> },
): string | undefined {
  const number = site.numbers.get(node);
  const [key, standard] = FORMATS[node.type] ?? [];
  if (!number || key === undefined) return undefined;
  const formats = site.project.config.settings.get("numfig_format");
  const own = formats instanceof Map ? formats.get(key) : undefined;
  return (typeof own === "string" ? own : standard)?.replace("%s", String(number));
}

/** Equations count by page. Captions count through the site, if the manual numbers them or refers to a number. */
export function numberNodes(site: {
  inventory: Inventory;
  project: Project;
  subpages: ReadonlyMap<string, string[]>;
}): Map<RstNode, number> {
  const { inventory, project } = site;
  const numbers = new Map<RstNode, number>();
  const counts = new Map<unknown, number>();
  const count = (node: RstNode, series: unknown) => {
    counts.set(series, (counts.get(series) ?? 0) + 1);
    numbers.set(node, counts.get(series) ?? 0);
  };
  const numbersAll = project.config.settings.get("math_number_all") === true;
  for (const { page, node } of inventory.formulas) {
    if (node.label || node.names || (numbersAll && !node.nowrap)) count(node, page);
  }
  if (
    project.config.numfig ||
    inventory.uses.some(({ node }) => node.type === "pending_xref" && node.kind === "numref")
  ) {
    const order = new Map(pagesBelow([project.config.masterDoc], site.subpages).map((name, index) => [name, index]));
    const rank = (name: string) => order.get(name) ?? order.size;
    for (const { node } of inventory.captioned.toSorted((a, b) => rank(a.page.name) - rank(b.page.name)))
      count(node, node.type);
  }
  return numbers;
}

/** `names` and the pages that their toctrees list, in reading order, down to `levels` levels in all. */
export function pagesBelow(
  names: readonly string[],
  subpages: ReadonlyMap<string, string[]>,
  levels = Infinity,
): string[] {
  const found = new Set<string>();
  const waiting = names.map((name) => ({ name, level: 1 })).reverse();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (found.has(next.name) || next.level > levels) continue;
    found.add(next.name);
    for (const name of subpages.get(next.name)?.toReversed() ?? []) waiting.push({ name, level: next.level + 1 });
  }
  return [...found];
}
