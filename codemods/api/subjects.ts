import { docsName } from "../../src/documenter/docs-line.js";
import { type CallHead, readCallHead } from "../../src/julia/call-head.js";
import { headOf } from "../../src/julia/package/declare.js";
import type { Binding, Declaration, FiledDocstring } from "../../src/julia/package/facts.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { targetOf } from "../../src/julia/targets.js";
import { nameParts } from "../../src/sphinx/signature.js";
import { describedCall } from "./described-call.js";
import type { ManualEntry } from "./entries.js";
import { fitOf, type Method } from "./fit.js";

/** One function, type, macro or constant, with all that the package's source says of it. */
export interface Subject {
  binding: Binding;
  /** What `@docs` and `@ref` call it, on any page. */
  reference: string;
  declarations: Declaration[];
  /** A type's inner constructors are among these, with the type as their declaration. */
  methods: DeclaredMethod[];
  docstrings: FiledDocstring[];
}

export interface DeclaredMethod extends Method {
  declaration: Declaration;
}

const TYPE_ENTRIES = new Set(["class", "type", "abstract", "struct", "exception", "enum", "union"]);

export const describesType = ({ node }: ManualEntry) => TYPE_ENTRIES.has(node.objtype);

/** The signatures of an entry that have a list of arguments. */
export const callsOf = ({ node }: ManualEntry): CallHead[] =>
  node.signatures.flatMap((each) => describedCall(each) ?? []);

/** What the entries of a manual can be about. */
export class Subjects {
  private readonly byName = new Map<string, Subject[]>();

  constructor(readonly model: PackageModel) {}

  /** Extensions are left out, since the site does not load them. */
  isInPackage(module: string): boolean {
    return `${module}.`.startsWith(`${this.model.package.name}.`);
  }

  /** What the package defines or documents under this name, in the modules that its qualifiers allow. */
  named(name: string): Subject[] {
    const qualifiers = nameParts(name);
    const bare = qualifiers.pop() ?? "";
    const all = this.byName.get(bare) ?? this.gather(bare);
    this.byName.set(bare, all);
    return all.filter(({ binding, declarations }) => {
      const ways = [binding.module, ...declarations.flatMap(({ module, qualifier }) => [module, qualifier])];
      return qualifiers.every((part) => ways.some((way) => way.split(".").includes(part)));
    });
  }

  /** What `name` can mean in an entry. It is a sure match if there is just one. */
  candidates(name: string, entry: ManualEntry): Subject[] {
    const { model } = this;
    const parts = nameParts(name);
    const module = parts.at(-2) ?? entry.scope.at(-1);
    const fitsKind = ({ declarations }: Subject) =>
      !describesType(entry) || declarations.length === 0 || declarations.some(({ kind }) => kind !== "method");
    const found = this.named(name).filter(fitsKind);
    if (found.length < 2) return found;
    const fitsOf = ({ methods }: Subject) =>
      callsOf(entry).flatMap((call) => methods.flatMap((method) => fitOf(call, method, model) ?? []));
    const closeness = (subject: Subject) =>
      Math.max(-1, ...fitsOf(subject).map(({ takesCount, types }) => (takesCount ? types : -1)));
    const isMeantIn = (scope: string, { binding }: Subject) => {
      const meaning = model.meaning(scope, parts);
      return meaning.defined === "yes" && model.sameBinding(meaning.binding, binding) === "yes";
    };
    const isIn = (path: string) => path.split(".").at(-1) === module;
    // Each kind of evidence counts only among those that the earlier ones leave.
    const evidence: ((subject: Subject) => number)[] = [
      (subject) => Number(subject.methods.length === 0 || callsOf(entry).length === 0 || fitsOf(subject).length > 0),
      (subject) =>
        Number(isIn(subject.binding.module) || model.modules.some((each) => isIn(each) && isMeantIn(each, subject))),
      (subject) => (subject.methods.length === 0 ? 0 : closeness(subject)),
      (subject) => Number(isMeantIn("Main", subject)),
    ];
    return evidence.reduce((left, weigh) => {
      const top = Math.max(...left.map(weigh));
      return left.filter((subject) => weigh(subject) === top);
    }, found);
  }

  sole(name: string, entry: ManualEntry): Subject | undefined {
    const found = this.candidates(name, entry);
    return found.length === 1 ? found[0] : undefined;
  }

  /** Whether the manual puts an entry in one submodule, and the subject is known only in an unrelated one. */
  isElsewhere({ binding, declarations }: Subject, { node, scope }: ManualEntry): boolean {
    const { model } = this;
    const homes = model.modules.filter((each) => each.split(".").at(-1) === scope.at(-1));
    const isRelated = (a: string, b: string) => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
    const isSeenIn = (module: string) =>
      model.sameBinding(model.meaning(module, [binding.name]).binding, binding) !== "no";
    const isAtHome = (home: string) => isSeenIn(home) || declarations.some(({ module }) => isRelated(module, home));
    return nameParts(node.objects[0] ?? "").length === 1 && homes.length > 0 && !homes.some(isAtHome);
  }

  private gather(name: string): Subject[] {
    const { model } = this;
    const subjects: Subject[] = [];
    const subjectOf = (binding: Binding, module: string): Subject | undefined => {
      const known = subjects.find((each) => model.sameBinding(each.binding, binding) === "yes");
      const reference = known ? undefined : docsName(model, binding, module);
      if (reference === undefined) return known;
      subjects.push({ binding, reference, declarations: [], methods: [], docstrings: [] });
      return subjects.at(-1);
    };
    for (const { declaration, binding } of model.definitionsNamed(name)) {
      const module = declaration.module || name;
      const subject = this.isInPackage(module) ? subjectOf(binding, module) : undefined;
      subject?.declarations.push(declaration);
      subject?.methods.push(...callsDefinedBy(declaration).map((call) => ({ call, module, declaration })));
    }
    for (const filed of model.docstringsNamed(name)) {
      if (this.isInPackage(filed.module)) subjectOf(filed.binding, filed.module)?.docstrings.push(filed);
    }
    return subjects;
  }
}

function callsDefinedBy({ kind, items, source, name }: Declaration): CallHead[] {
  const [block] = items;
  if (kind === "method" || kind === "macro") return [readCallHead(headOf(items))].filter((call) => call !== undefined);
  if (kind !== "type" || block?.kind !== "block") return [];
  const members = block.statements.map((each) => ({ items: each.items, target: targetOf(source, each.items) }));
  const inner = members.filter(({ target }) => target.kind === "method" && target.name === name);
  if (inner.length > 0) return inner.flatMap((each) => readCallHead(headOf(each.items)) ?? []);
  // Without those, Julia makes a constructor of the fields.
  const fields = members
    .filter(({ target }) => target.name !== "")
    .map((each) => ({
      items: each.items,
      name: each.target.name,
      type: undefined,
      defaultValue: undefined,
      isVararg: false,
    }));
  return [{ arguments: fields, keywords: [], variables: [], callable: undefined }];
}
