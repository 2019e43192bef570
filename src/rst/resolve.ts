import { type Diagnostic, reporter } from "../core/diagnostic.js";
import type { Document } from "./nodes.js";
import { noter } from "./noter.js";
import { rstRules } from "./rules.js";
import { linkFootnotes } from "./transforms/footnotes.js";
import { takeInventory } from "./transforms/inventory.js";
import { indexNames } from "./transforms/names.js";
import { linkReferences } from "./transforms/references.js";
import { expandSubstitutions } from "./transforms/substitutions.js";

export interface ResolveOptions {
  /** Texts for substitutions that the page does not define, such as Sphinx's `|version|`. A date draws a note. */
  substitutions?: Readonly<Record<string, string | Date>>;
  /** As in `ParseOptions`. */
  excusesFaults?: boolean;
}

/** Expands substitutions and links references and footnotes to their targets, in place. Throws past a limit. */
export function resolveDocument(document: Document, options: ResolveOptions = {}): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report = reporter(rstRules, diagnostics);
  let inventory = takeInventory(document);
  if (inventory.usesSubstitutions) {
    expandSubstitutions(document, inventory.substitutions, options.substitutions ?? {}, report);
    inventory = takeInventory(document);
  }
  // A link to a name that is defined twice gets a warning of its own.
  const names = indexNames(inventory.named, options.excusesFaults ? noter(diagnostics) : report);
  linkFootnotes(inventory, names, report);
  linkReferences(inventory, names, report);
  return diagnostics;
}
