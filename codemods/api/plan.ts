import type { Site } from "../../src/convert/site/site.js";
import { reporter } from "../../src/core/diagnostic.js";
import type { Files } from "../../src/core/files.js";
import { addTo } from "../../src/core/groups.js";
import { qualifiedName } from "../../src/julia/names.js";
import type { FiledDocstring } from "../../src/julia/package/facts.js";
import { nameParts } from "../../src/sphinx/signature.js";
import { automaticContent } from "./automatic.js";
import type { ManualEntry } from "./entries.js";
import { type Move, planMoves } from "./moves.js";
import { linesPerMethod } from "./per-method.js";
import { type ApiRule, apiRules } from "./rules.js";
import type { Subject, Subjects } from "./subjects.js";

/** Decides which entries give way to `@docs`, and says why the others do not. */
export class ApiPlan {
  /** What `@docs` lists in the place of an entry. */
  readonly lines = new Map<ManualEntry, string[]>();
  /** What an automatic entry shows whose definitions have no docstring. */
  readonly signatures = new Map<ManualEntry, string[]>();
  /** The docstrings that Sphinx showed, and the entry that showed each. */
  readonly shownBySphinx = new Map<FiledDocstring, ManualEntry>();
  readonly moves: Move[] = [];

  constructor(
    private readonly site: Site,
    private readonly subjects: Subjects | undefined,
  ) {}

  /** Lists the automatic entries whose docstrings are found. The others stay. */
  listAutomatic(entries: readonly ManualEntry[]): void {
    const { subjects } = this;
    for (const entry of entries.filter(({ node }) => node.automatic)) {
      if (!subjects) this.listByName(entry);
      else if (!this.listContent(entry, subjects)) this.listMovedOrKeep(entry, subjects);
    }
  }

  /** `--api docs`. */
  listAll(entries: readonly ManualEntry[]): void {
    const { subjects } = this;
    const perMethod = subjects && linesPerMethod(entries, subjects);
    for (const entry of entries) {
      const { node, body } = entry;
      if (node.automatic && subjects && this.listContent(entry, subjects)) continue;
      const lines = perMethod?.get(entry);
      if (lines?.length === 0) {
        keep(entry, "its method has no docstring");
        continue;
      }
      if (!(lines ? this.list(entry, lines) : this.listByName(entry))) continue;
      if (body.length > 0 && !node.automatic)
        report(entry, "text-left-behind", `the text of ${title(entry)} is left out`);
      for (const name of subjects ? node.objects : []) {
        if (!subjects?.sole(name, entry)?.docstrings.length)
          report(entry, "docstring-needed", `no docstring of ${name} was found`);
      }
    }
  }

  /** `--api move`. */
  moveAll(entries: readonly ManualEntry[], files: Files): void {
    const groups = new Map<Subject, ManualEntry[]>();
    for (const entry of entries.filter(({ node }) => !node.automatic)) {
      const subject = this.sureMatch(entry);
      if (subject) addTo(groups, subject, entry);
    }
    const model = this.subjects?.model;
    for (const [subject, group] of groups) {
      if (model) this.moves.push(...planMoves(subject, group, { site: this.site, model, files, keep }));
    }
    for (const { entries: moved, line } of this.moves) for (const entry of moved) this.lines.set(entry, [line]);
    this.listAutomatic(entries);
  }

  private listContent(entry: ManualEntry, subjects: Subjects): boolean {
    const { docstrings, lines } = automaticContent(entry, subjects);
    // A line for a docstring that Julia may not have could fail the build.
    if (lines.length === 0 || !docstrings.every(({ isCertain }) => isCertain)) return false;
    if (this.list(entry, lines)) for (const filed of docstrings) this.shownBySphinx.set(filed, entry);
    return true;
  }

  private listMovedOrKeep(entry: ManualEntry, subjects: Subjects): void {
    const declarations = subjects.sole(entry.node.objects[0] ?? "", entry)?.declarations ?? [];
    const moved = this.moves.filter(({ declaration }) => declarations.includes(declaration)).map(({ line }) => line);
    const { docstrings, signatures } = automaticContent(entry, subjects);
    if (moved.length > 0) this.list(entry, moved);
    else if (docstrings.length > 0) keep(entry, "its docstring is under a condition or a macro");
    else {
      keep(entry, "no docstring of it was found");
      if (signatures.length > 0) this.signatures.set(entry, signatures);
    }
  }

  private listByName(entry: ManualEntry): boolean {
    const names = entry.node.objects.map((name) => this.reference(name, entry));
    if (names.length > 0 && names.every((name) => name !== undefined)) return this.list(entry, names);
    keep(entry, "@docs cannot spell its name");
    return false;
  }

  private list(entry: ManualEntry, lines: string[]): boolean {
    if (entry.blocks.length === 0) keep(entry, NESTED);
    else this.lines.set(entry, lines);
    return this.lines.has(entry);
  }

  private sureMatch(entry: ManualEntry): Subject | undefined {
    if (!this.subjects) return keep(entry, "no package source was found around the manual");
    const [name = "", ...otherNames] = entry.node.objects;
    const found = this.subjects.candidates(name, entry);
    if (found.length === 0) return keep(entry, `no definition of it was found in ${this.subjects.model.package.name}`);
    if (found.length > 1) return keep(entry, `it could be ${found.map(({ reference }) => reference).join(" or ")}`);
    if (found[0] && this.subjects.isElsewhere(found[0], entry))
      return keep(entry, `${entry.scope.join(".")} does not have it, and ${found[0].reference} may be something else`);
    if (otherNames.length > 0) return keep(entry, "its one text describes several names");
    if (entry.blocks.length === 0) return keep(entry, NESTED);
    return entry.obstacle ? keep(entry, entry.obstacle) : found[0];
  }

  /** The name as the source has it, else as the manual does. */
  private reference(name: string, entry: ManualEntry): string | undefined {
    const subject = this.subjects?.sole(name, entry);
    if (subject) return subject.reference;
    const parts = nameParts(name);
    const bare = parts.pop() ?? "";
    const modules = parts.length > 0 ? parts : [...entry.scope];
    const packageName = this.subjects?.model.package.name;
    if (packageName && modules[0] !== packageName && modules[0] !== "Base") modules.unshift(packageName);
    return qualifiedName(modules, bare);
  }
}

const NESTED = "@docs does not work within a list, a note or a table";

const title = ({ node }: ManualEntry) => node.objects.join(", ");

function report({ draft, node }: ManualEntry, rule: ApiRule, message: string): void {
  reporter(apiRules, draft.diagnostics)(rule, node.at, message);
}

function keep(entry: ManualEntry, reason: string): undefined {
  report(entry, "entry-kept", `${title(entry)} stays in the page: ${reason}`);
}
