import { characterEntities } from "character-entities";
import type { Report } from "../../core/diagnostic.js";
import { FileError } from "../../core/errors.js";
import { LIMITS } from "../../core/limits.js";
import type { Location } from "../../core/location.js";
import type { Document, Inline, RstNode, SubstitutionDefinition, SubstitutionReference } from "../nodes.js";
import type { RstRule } from "../rules.js";
import { textOf, visit } from "../tree.js";

/** What a copied node counts for beside its text, so that empty substitutions cannot multiply for free. */
const NODE_SIZE = 8;

/** Replaces every substitution reference on the page by a copy of what it stands for. */
export function expandSubstitutions(
  document: Document,
  definitions: readonly SubstitutionDefinition[],
  fallbacks: Readonly<Record<string, string | Date>>,
  report: Report<RstRule>,
): void {
  const texts = document.usesEntities ? [fallbacks, characterEntities] : [fallbacks];
  const expander = new Expander(definitions, texts, report);
  visit(document, (node) => {
    if (node.type === "substitution_definition") return false;
    for (const inlines of listsOf(node)) {
      if (!inlines.some(({ type }) => type === "substitution_reference")) continue;
      for (const inline of expander.expandAll(inlines.splice(0))) inlines.push(inline);
    }
    if (node.type === "literal_block" && node.parsed) node.value = textOf(node.parsed);
    return true;
  });
}

/** The node's own arrays, which may hold inline nodes. Those of an extension's nodes are found too. */
function listsOf(node: RstNode): Inline[][] {
  const lists: Inline[][] = Object.values(node).filter(Array.isArray);
  return node.type === "definition_list_item" ? [...lists, ...node.classifiers] : lists;
}

class Expander {
  private readonly byName = new Map<string, SubstitutionDefinition>();
  private readonly byLowerCase = new Map<string, SubstitutionDefinition>();
  private readonly beingExpanded = new Set<SubstitutionDefinition>();
  private size = 0;

  constructor(
    definitions: readonly SubstitutionDefinition[],
    private readonly texts: readonly Readonly<Record<string, string | Date>>[],
    private readonly report: Report<RstRule>,
  ) {
    for (const definition of definitions) {
      const name = definition.names?.[0] ?? "";
      this.byName.set(name, definition);
      this.byLowerCase.set(name.toLowerCase(), definition);
    }
  }

  expandAll(inlines: readonly Inline[]): Inline[] {
    const expanded: Inline[] = [];
    let trimsNext = false;
    for (const inline of inlines) {
      if (inline.type !== "substitution_reference") {
        expanded.push(trimsNext ? withoutLeadingSpace(inline) : inline);
        trimsNext = false;
        continue;
      }
      const definition = this.find(inline);
      const last = expanded.at(-1);
      if (definition?.ltrim && last?.type === "text") last.value = last.value.trimEnd();
      for (const node of this.expand(inline, definition)) expanded.push(node);
      trimsNext = definition?.rtrim ?? false;
    }
    return expanded;
  }

  private find({ refname, at }: SubstitutionReference): SubstitutionDefinition | undefined {
    const defined = this.byName.get(refname);
    const value = this.texts.find((texts) => Object.hasOwn(texts, refname))?.[refname];
    if (defined || value === undefined) return defined ?? this.byLowerCase.get(refname.toLowerCase());
    const isDate = typeof value !== "string";
    const text = isDate ? value.toISOString().slice(0, 10) : value;
    return { type: "substitution_definition", at, isDate, children: [{ type: "text", at, value: text }] };
  }

  private expand(reference: SubstitutionReference, definition: SubstitutionDefinition | undefined): Inline[] {
    const { at, refname } = reference;
    if (!definition || this.beingExpanded.has(definition)) {
      this.report("unknown-substitution", at, `|${refname}| is ${definition ? "defined by itself" : "not defined"}`);
      return [{ type: "problematic", at, value: `|${textOf(reference)}|` }];
    }
    if (this.beingExpanded.size >= LIMITS.nestingDepth) {
      throw new FileError(
        "limit-exceeded",
        at,
        `substitutions are nested more than ${LIMITS.nestingDepth} levels deep`,
      );
    }
    if (definition.isDate) this.report("frozen-date", at, `|${refname}| is fixed at ${textOf(definition)}`);
    this.beingExpanded.add(definition);
    const copies = this.copyAll(definition.children, at);
    this.beingExpanded.delete(definition);
    return copies;
  }

  /** Copies keep the place of their definition, where a fault in them is mended and a relative path starts. */
  private copyAll(inlines: readonly Inline[], usedAt: Location): Inline[] {
    const copies = inlines.map((inline): Inline => {
      this.size += NODE_SIZE + ("value" in inline ? String(inline.value).length : 0);
      if (this.size > LIMITS.substitutionSize) {
        const message = `substitutions expand to more than ${LIMITS.substitutionSize} characters`;
        throw new FileError("limit-exceeded", usedAt, message);
      }
      return "children" in inline ? { ...inline, children: this.copyAll(inline.children, usedAt) } : { ...inline };
    });
    return this.expandAll(copies);
  }
}

function withoutLeadingSpace(inline: Inline): Inline {
  if (inline.type !== "text") return inline;
  const value = inline.value.trimStart();
  const removed = inline.value.length - value.length;
  return { ...inline, value, escaped: inline.escaped?.map((offset) => offset - removed) };
}
