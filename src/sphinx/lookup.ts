import { normalizeName } from "../rst/tree.js";
import type { Inventory, Located, Use } from "./inventory.js";

/** The node that a reference leads to. Pages, files and cited works are not nodes, and are found elsewhere. */
export function lookUp({ page, node, scope }: Use, inventory: Inventory): Located | undefined {
  if (node.type === "reference") {
    return node.target && { page, node: inventory.landings.get(node.target) ?? node.target };
  }
  const isNear = (target: Located) => target.page === page;
  const name = normalizeName(node.localTarget ?? node.target);
  const named = (table: Map<string, Located[]>) => table.get(name)?.find(isNear) ?? table.get(name)?.[0];
  const object = () => inventory.objects.find(node.target, node.domain, scope, page.name);
  // autosectionlabel makes a label of each title. Without it the author's intent is as plain, if there is one such title.
  const titled = () => (inventory.titles.get(name)?.length === 1 ? named(inventory.titles) : undefined);
  if (node.project !== undefined) return node.localTarget === undefined ? undefined : named(inventory.labels);
  switch (node.kind) {
    case "object":
      return object();
    case "ref":
      return named(inventory.labels) ?? titled() ?? inventory.objects.findOnly(node.target);
    case "numref":
      return named(inventory.labels) ?? titled();
    case "term":
      return named(inventory.terms);
    case "eq":
      return named(inventory.equations) ?? named(inventory.labels);
    case "any":
      return named(inventory.labels) ?? named(inventory.terms) ?? object();
    case "doc":
    case "download":
    case "cite":
      return undefined;
  }
}
