import { reporter } from "../core/diagnostic.js";
import { addTo } from "../core/groups.js";
import { lazy } from "../core/lazy.js";
import type { Location } from "../core/location.js";
import type { Footnote, MathBlock, Reference, RstNode, Target } from "../rst/nodes.js";
import { noter } from "../rst/noter.js";
import { childrenOf, normalizeName, textOf } from "../rst/tree.js";
import type { ApiEntry, Bibliography, TestBlock, Toctree, Xref } from "./nodes.js";
import { ObjectIndex } from "./objects.js";
import type { Page, Project } from "./project.js";
import { sphinxRules } from "./rules.js";
import { nameParts } from "./signature.js";
import { isUnseen } from "./unseen.js";

export interface Located<Node extends RstNode = RstNode> {
  page: Page;
  node: Node;
}

/** A reference, with the module and the types around it. */
export interface Use extends Located<Xref | Reference> {
  scope: readonly string[];
}

/** All that a reference can name in a project, and all references. */
export class Inventory {
  readonly labels = new Map<string, Located[]>();
  readonly titles = new Map<string, Located[]>();
  readonly terms = new Map<string, Located[]>();
  readonly equations = new Map<string, Located[]>();
  /** All displayed formulas, with a label or not. */
  readonly formulas: Located<MathBlock>[] = [];
  readonly citations = new Map<string, Located<Footnote>[]>();
  readonly objects: ObjectIndex<Located>;
  /** The module and the types in which each entry is described. */
  readonly scopes = new Map<ApiEntry, readonly string[]>();
  /** The node that a label stands for, where that is not the label itself. */
  readonly landings = new Map<RstNode, RstNode>();
  /** Figures, tables and listings that have a caption. */
  readonly captioned: Located[] = [];
  readonly toctrees: Located<Toctree>[] = [];
  readonly bibliographies: Located<Bibliography>[] = [];
  readonly tests = new Map<Page, TestBlock[]>();
  readonly uses: Use[] = [];
  /** By their text. */
  readonly comments = new Map<string, Located[]>();
  /** Each label that an earlier page has too. */
  readonly duplicateLabels: { name: string; at: Location; page: Page; first: Located }[] = [];
  /** The anchors that raw HTML defines, as `page#id`. */
  readonly htmlAnchors = new Set<string>();

  constructor(project: Project) {
    this.objects = new ObjectIndex(["Base", project.config.project?.replace(/\.jl$/, "") ?? "Core"]);
    for (const page of project.pages.values()) new PageScanner(this, page).scanPage();
    this.reportDuplicateLabels(project);
  }

  private reportDuplicateLabels({ excusesFaults }: Project): void {
    const used = lazy(
      () => new Set(this.uses.map(({ node }) => node.type === "pending_xref" && normalizeName(node.target))),
    );
    for (const { name, at, page, first } of this.duplicateLabels) {
      const cause = first.node.at.file === at.file ? ", since this file is included" : "";
      const report =
        excusesFaults && !used().has(name) ? noter(page.diagnostics) : reporter(sphinxRules, page.diagnostics);
      report("duplicate-label", at, `the label "${name}" is on the pages ${first.page.name} and ${page.name}${cause}`);
    }
  }
}

// A label before one of these takes its text, and its id or number, from it.
const NAMEABLE = new Set<RstNode["type"]>([
  "section",
  "desc",
  "table",
  "figure",
  "literal_block",
  "math_block",
  "rubric",
  "admonition",
  "topic",
  "definition_list",
]);
const OWNER_TYPES = new Set(["class", "type", "abstract", "exception", "struct", "union", "enum"]);

export function captionOf(node: RstNode) {
  if (node.type === "section" || node.type === "table" || node.type === "admonition" || node.type === "topic")
    return node.title?.children;
  if (node.type === "definition_list") return node.children[0]?.term;
  if (node.type === "figure" || node.type === "literal_block") return node.caption;
  if (node.type === "glossary_entry") return node.terms[0];
  return node.type === "rubric" || (node.type === "target" && node.children.length > 0) ? node.children : undefined;
}

class PageScanner {
  private module: readonly string[] = [];
  private scope: readonly string[] = [];
  private waitingLabels: Target[] = [];

  constructor(
    private readonly inventory: Inventory,
    private readonly page: Page,
  ) {}

  scanPage(): void {
    this.scan(this.page.document);
    this.landLabels(undefined);
  }

  private scan(node: RstNode): void {
    if (node.type === "substitution_definition") return;
    if (this.waitingLabels.length > 0 && !isUnseen(node)) this.landLabels(node);
    // These are most of a page, and only a directive's :name: could give one a label.
    if ((node.type !== "paragraph" && node.type !== "literal" && node.type !== "entry") || node.names)
      this.record(node);
    const outer = this.scope;
    if (node.type === "desc") this.enter(node);
    for (const child of childrenOf(node)) if (child.type !== "text") this.scan(child);
    if (node.type === "desc") this.scope = outer;
  }

  private record(node: RstNode): void {
    const { inventory, page } = this;
    switch (node.type) {
      case "target":
        if (node.children.length > 0) this.addLabels(node, node);
        else if (node.refuri === undefined && node.refname === undefined) this.waitingLabels.push(node);
        return;
      case "section": {
        const title = normalizeName(textOf(node.title));
        for (const key of [title, `${page.name.toLowerCase()}:${title}`]) addTo(inventory.titles, key, { page, node });
        return;
      }
      case "citation":
        addTo(inventory.citations, normalizeName(node.label ?? node.names?.[0] ?? ""), { page, node });
        return;
      // These have a name without the author giving one.
      case "footnote":
      case "pending":
        return;
      case "module":
        this.module = this.scope = node.name ? nameParts(node.name) : [];
        if (node.defines) inventory.objects.add([...this.module], undefined, { page, node });
        return;
      case "pending_xref":
      case "reference":
        inventory.uses.push({ page, node, scope: this.scope });
        break;
      case "glossary_entry":
        for (const term of node.terms) addTo(inventory.terms, normalizeName(textOf(term)), { page, node });
        break;
      case "math_block":
        for (const name of node.label ? [node.label] : (node.names ?? [])) {
          addTo(inventory.equations, normalizeName(name), { page, node });
        }
        inventory.formulas.push({ page, node });
        break;
      case "raw":
        for (const [, id] of node.value.matchAll(/\s(?:id|name)=["']?([^\s"'>]+)/g))
          inventory.htmlAnchors.add(`${page.name}#${id}`);
        break;
      case "comment":
        addTo(inventory.comments, node.value, { page, node });
        break;
      case "test_block":
        addTo(inventory.tests, page, node);
        break;
      case "toctree":
        inventory.toctrees.push({ page, node });
        break;
      case "bibliography":
        inventory.bibliographies.push({ page, node });
        break;
      case "table":
      case "figure":
      case "literal_block":
        if (captionOf(node)) inventory.captioned.push({ page, node });
        break;
    }
    this.addLabels(node, node);
  }

  private enter(entry: ApiEntry): void {
    const scope = entry.module ? nameParts(entry.module) : this.scope;
    this.inventory.scopes.set(entry, scope);
    const paths = entry.objects.map((name) => (entry.domain === "std" ? [name] : qualified(scope, nameParts(name))));
    for (const path of entry.noindex ? [] : paths) {
      this.inventory.objects.add(path, entry.domain, { page: this.page, node: entry });
    }
    if (OWNER_TYPES.has(entry.objtype)) this.scope = paths[0] ?? scope;
  }

  private landLabels(next: RstNode | undefined): void {
    for (const label of this.waitingLabels) {
      const node = next && NAMEABLE.has(next.type) ? next : label;
      this.inventory.landings.set(label, node);
      this.addLabels(label, node);
    }
    this.waitingLabels = [];
  }

  private addLabels({ names, dupnames, at }: RstNode, node: RstNode): void {
    if (!names && !dupnames) return;
    for (const name of [...(names ?? []), ...(dupnames ?? [])]) {
      const first = this.inventory.labels.get(name)?.[0];
      if (first && first.page !== this.page) this.inventory.duplicateLabels.push({ name, at, page: this.page, first });
      addTo(this.inventory.labels, name, { page: this.page, node });
    }
  }
}

/** `Base.start` in the module `Base` is not `Base.Base.start`. */
function qualified(scope: readonly string[], parts: string[]): string[] {
  const repeated = parts.length > 1 ? scope.indexOf(parts[0] ?? "") : -1;
  return [...(repeated < 0 ? scope : scope.slice(0, repeated)), ...parts];
}
