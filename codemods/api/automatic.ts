import { join } from "../../src/core/paths.js";
import { endOfExpression, indexOfWord } from "../../src/julia/expressions.js";
import { headOf } from "../../src/julia/package/declare.js";
import type { Declaration, FiledDocstring } from "../../src/julia/package/facts.js";
import { type JuliaSource, textOf } from "../../src/julia/tree.js";
import type { ManualEntry } from "./entries.js";
import { bestFitting, fitOf, type Method } from "./fit.js";
import { docsLinesOf } from "./match.js";
import { callsOf, describesType, type Subject, type Subjects } from "./subjects.js";

/** What Sphinx showed for `jl:autofunction:: FILE NAME` and its kin. */
export interface AutomaticContent {
  docstrings: FiledDocstring[];
  /** The `@docs` lines that show them. */
  lines: string[];
  /** The heads of the definitions that it names, with a docstring or without. */
  signatures: string[];
}

export function automaticContent(entry: ManualEntry, subjects: Subjects): AutomaticContent {
  const {
    objects: [name = ""],
    automatic,
    objtype,
  } = entry.node;
  const ending = automatic?.file && `/${join(automatic.file).replace(/^(?:\.\.\/)+/, "")}`;
  const isInFile = ({ file }: JuliaSource) => !ending || file.endsWith(ending);
  // With a file, Sphinx showed all that it has under the name, in any module.
  const candidates = objtype === "file" ? [] : ending ? subjects.named(name) : subjects.candidates(name, entry);
  const content: AutomaticContent = { docstrings: [], lines: [], signatures: [] };
  const show = (subject: Subject, docstrings: FiledDocstring[]) => {
    content.docstrings.push(...docstrings);
    content.lines.push(...docsLinesOf(subject, docstrings, subjects.model));
  };
  const showMembers = (isMember: (filed: FiledDocstring) => boolean) => {
    for (const filed of subjects.model.docstrings.filter((each) => isInFile(each.source) && isMember(each))) {
      const subject = subjects.named(filed.binding.name).find(({ docstrings }) => docstrings.includes(filed));
      if (subject) show(subject, [filed]);
    }
  };
  const [call] = callsOf(entry);
  const fitting = <T extends Partial<Method>>(all: T[]) =>
    call
      ? bestFitting(all, ({ call: own, module = "" }) => own && fitOf(call, { call: own, module }, subjects.model))
      : all;

  for (const subject of ending || candidates.length === 1 ? candidates : []) {
    const isType = subject.declarations.some(({ kind }) => kind === "type");
    const inFile = subject.docstrings.filter(({ source }) => isInFile(source));
    // A type and its constructors have one name, but a directive each.
    const ofKind = inFile.filter((filed) => !isType || (filed.call === undefined) === describesType(entry));
    show(subject, describesType(entry) ? ofKind : fitting(ofKind));
    const defined = subject.declarations.filter(
      ({ source, kind }) => isInFile(source) && (kind === "type") === describesType(entry),
    );
    content.signatures.push(...defined.flatMap(writtenHead));
    // `jl:automodule` shows the members too.
    if (objtype === "module" && ending)
      showMembers(({ module, category }) => module === subject.binding.module && category !== "module");
  }
  if (objtype === "file") showMembers(({ module }) => subjects.isInPackage(module));
  return content;
}

function writtenHead({ kind, items, source, name, takesDocstring }: Declaration): string[] {
  if (kind !== "method" || !takesDocstring) return kind === "module" ? [] : [name];
  const head = headOf(items);
  const equals = indexOfWord(head, "=");
  return [textOf(source, head.slice(0, items[0]?.kind === "block" || equals < 0 ? endOfExpression(head, 0) : equals))];
}
