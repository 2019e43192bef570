import type { Report } from "../../core/diagnostic.js";
import type { RstNode } from "../nodes.js";
import type { RstRule } from "../rules.js";

/** For each name, the nodes with the best claim to it. More than one makes the name ambiguous. */
export type Names = ReadonlyMap<string, readonly RstNode[]>;

/** A title names its section only in passing, so it yields to a name that was given on purpose. */
const isImplicit = (node: RstNode) => node.type === "section" || node.type === "pending";

/** `` `text <name_>`_ `` clashes with nothing, and counts only where nothing else has its name. */
const isEmbeddedAlias = (node: RstNode) => node.type === "target" && node.embedded && node.refname !== undefined;

/** Indexes the names, and moves those that a node has lost, or must share, to its `dupnames`. */
export function indexNames(named: readonly RstNode[], report: Report<RstRule>): Names {
  const claims = new Map<string, RstNode[]>();
  for (const node of named) {
    if (isEmbeddedAlias(node)) continue;
    for (const name of node.names ?? []) {
      const others = claims.get(name);
      if (others) others.push(node);
      else claims.set(name, [node]);
    }
  }
  for (const [name, nodes] of claims) if (nodes.length > 1) claims.set(name, settle(name, nodes, report));
  for (const alias of named.filter(isEmbeddedAlias)) {
    for (const name of alias.names ?? []) if (!claims.has(name)) claims.set(name, [alias]);
  }
  return claims;
}

function settle(name: string, nodes: readonly RstNode[], report: Report<RstRule>): RstNode[] {
  const [first, ...later] = nodes.filter((node) => !isImplicit(node));
  const rivals = later.filter((node) => addressOf(node) === undefined || addressOf(node) !== addressOf(first));
  for (const { at } of rivals) report("duplicate-name", at, `"${name}" is already defined on line ${first?.at.line}`);
  const best = first ? [first, ...rivals] : [...nodes];
  for (const node of nodes) {
    if (best.length === 1 && node === best[0]) continue;
    node.names = node.names?.filter((other) => other !== name);
    node.dupnames = [...(node.dupnames ?? []), name];
  }
  return best;
}

function addressOf(node: RstNode | undefined): string | undefined {
  return node?.type === "target" ? node.refuri : undefined;
}
