import type {
  Document,
  Footnote,
  FootnoteReference,
  Reference,
  RstNode,
  SubstitutionDefinition,
  Target,
} from "../nodes.js";
import { visit } from "../tree.js";

/** The nodes of a page that refer to each other, in document order. */
export interface PageReferences {
  named: RstNode[];
  references: Reference[];
  anonymousTargets: Target[];
  /** For a target without a destination that stands directly above another target, that one. */
  chained: Map<RstNode, Target>;
  footnotes: Footnote[];
  footnoteReferences: FootnoteReference[];
  substitutions: SubstitutionDefinition[];
  usesSubstitutions: boolean;
}

export function takeInventory(document: Document): PageReferences {
  const found: PageReferences = {
    named: [],
    references: [],
    anonymousTargets: [],
    chained: new Map(),
    footnotes: [],
    footnoteReferences: [],
    substitutions: [],
    usesSubstitutions: false,
  };
  let previous: RstNode = document;
  visit(document, (node) => {
    const before = previous;
    previous = node;
    if (node.type === "text") return false;
    // What a definition holds counts where it is substituted.
    if (node.type === "substitution_definition") {
      found.substitutions.push(node);
      return false;
    }
    if (node.names) found.named.push(node);
    if (node.type === "reference") found.references.push(node);
    else if (node.type === "substitution_reference") found.usesSubstitutions = true;
    else if (node.type === "footnote" || node.type === "citation") found.footnotes.push(node);
    else if (node.type === "footnote_reference" || node.type === "citation_reference")
      found.footnoteReferences.push(node);
    else if (node.type === "target") {
      if (node.anonymous) found.anonymousTargets.push(node);
      if (before.type === "target" && !before.refuri && !before.refname) found.chained.set(before, node);
    }
    return true;
  });
  return found;
}
