import type { Report } from "../../core/diagnostic.js";
import type { Reference, RstNode } from "../nodes.js";
import type { RstRule } from "../rules.js";
import type { PageReferences } from "./inventory.js";
import type { Names } from "./names.js";

/** Gives each link its `refuri`, or its `target` on the page. */
export function linkReferences(inventory: PageReferences, names: Names, report: Report<RstRule>): void {
  const follow = follower(inventory, names);
  let anonymousLinks = 0;
  for (const reference of inventory.references) {
    const { at, refname, anonymous } = reference;
    if (reference.refuri !== undefined || (refname === undefined && !anonymous)) continue;
    const bearers = refname === undefined ? [inventory.anonymousTargets[anonymousLinks++]] : (names.get(refname) ?? []);
    const end = bearers[0] && follow(bearers[0]);
    if (!end) report("unknown-target", at, missingTarget(reference, bearers[0] !== undefined));
    else if (end.type === "target" && end.refuri !== undefined) reference.refuri = end.refuri;
    else reference.target = end;
    if (end && bearers.length > 1) report("duplicate-name", at, `"${refname}" has several targets; the first is used`);
  }
  const spare = inventory.anonymousTargets[anonymousLinks];
  if (spare) report("unknown-target", spare.at, "there are more anonymous targets than anonymous links");
}

function missingTarget({ refname }: Reference, isDefined: boolean): string {
  const link = refname === undefined ? "this anonymous link" : `the link "${refname}"`;
  return isDefined ? `${link} leads to a target that is missing or leads back to itself` : `${link} has no target`;
}

/** Follows targets that stand for other targets to their end. Each is followed only once. */
function follower({ chained }: PageReferences, names: Names): (start: RstNode) => RstNode | undefined {
  const ends = new Map<RstNode, RstNode | undefined>();
  const isAlias = (node: RstNode) => node.type === "target" && (node.refname !== undefined || chained.has(node));
  const step = (node: RstNode) =>
    node.type === "target" && node.refname !== undefined ? names.get(node.refname)?.[0] : chained.get(node);
  return (start) => {
    const path: RstNode[] = [];
    let node: RstNode | undefined = start;
    for (; node && isAlias(node) && !ends.has(node); node = step(node)) {
      path.push(node);
      ends.set(node, undefined);
    }
    let end = node && isAlias(node) ? ends.get(node) : node;
    for (const passed of path.reverse()) {
      // Labels that are stacked above one place each stay their own target.
      if (end?.type === "target" && end.refuri === undefined && end === chained.get(passed)) end = passed;
      ends.set(passed, end);
    }
    return end;
  };
}
