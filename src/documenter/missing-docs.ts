import { groupBy } from "../core/groups.js";
import { type Answer, allOf, type FiledDocstring } from "../julia/package/facts.js";
import type { PackageModel } from "../julia/package/model.js";
import type { BuildScript } from "./build-script.js";
import type { CheckedModules } from "./checked-modules.js";
import type { Expansion } from "./expansion.js";

export interface MissingDocs {
  /** The docstrings that Documenter is sure to miss. */
  docstrings: FiledDocstring[];
  /** False if it may miss others too. */
  isComplete: boolean;
}

/** The docstrings that `checkdocs` asks for and that no canonical block lists, by the rules of `missingbindings`. */
export function missingDocs(script: BuildScript, modules: CheckedModules, expansion: Expansion): MissingDocs {
  const { checkdocs } = script;
  if (checkdocs === "none" || checkdocs === undefined) return { docstrings: [], isComplete: checkdocs === "none" };
  const { model } = expansion;
  const missing: MissingDocs = {
    docstrings: [],
    isComplete: modules.all?.every((module) => model.isComplete(module) || isTakenWhole(module, expansion)) ?? false,
  };
  const checked = model.docstrings.filter(
    (filed) => modules.known.includes(filed.module) && isAskedFor(filed, checkdocs, model) !== "no",
  );
  for (const namesakes of groupBy(checked, ({ binding }) => `${binding.module} ${binding.name}`).values()) {
    // Where several modules document a binding, Documenter keeps the list of just one, and which is left to chance.
    const verdicts = [...groupBy(namesakes, ({ module }) => module).values()].map((own) => unlisted(own, expansion));
    const isSure = (filed: FiledDocstring) => filed.isCertain && isAskedFor(filed, checkdocs, model) === "yes";
    const sure = verdicts.map((found) => found?.filter(isSure) ?? []);
    const found = sure.every((own) => own.length > 0) ? sure.flat() : [];
    missing.docstrings.push(...found);
    if (verdicts.includes(undefined) || verdicts.flat().length > found.length) missing.isComplete = false;
  }
  return missing;
}

function isAskedFor({ binding, module }: FiledDocstring, checkdocs: string, model: PackageModel): Answer {
  if (checkdocs === "all") return "yes";
  const { name } = binding;
  const isVisible = checkdocs === "exports" ? model.isExported(module, name) : model.isPublic(module, name);
  return isVisible === "no"
    ? "no"
    : allOf([isVisible, model.sameBinding(binding, model.meaning(module, [name]).binding)]);
}

/** Which of one binding's docstrings are left unlisted. Undefined if that cannot be told. */
function unlisted(docstrings: FiledDocstring[], expansion: Expansion): FiledDocstring[] | undefined {
  const { model } = expansion;
  const [first] = docstrings;
  if (!first) return [];
  const objects = expansion.objectsOf(first.binding).filter(({ block }) => block.isCanonical);
  const sure = objects.filter((it) => it.isCertain && model.sameBinding(it.binding, first.binding) === "yes");
  // A name without a signature stands for all its docstrings, and any signature for the only one.
  if (sure.some(({ signature }) => signature.isAny || docstrings.length === 1)) return [];
  const byAutodocs = new Set(sure.flatMap((it) => (it.line < 0 ? it.docstrings : [])));
  if (docstrings.every((filed) => byAutodocs.has(filed) || isTakenWhole(filed.module, expansion))) return [];
  if (expansion.mayList(first.binding.name) || objects.some(({ signature }) => signature.isAny)) return undefined;
  const fits = objects.map((it) => docstrings.map((filed) => model.sameSignature(it.signature, filed.signature)));
  const left = docstrings.filter((_, index) => fits.every((row) => row[index] === "no"));
  if (left.length === 0 && fits.every((row) => row.includes("yes")) && sure.length >= docstrings.length) return [];
  const isExact =
    sure.length === objects.length && objects.length < docstrings.length && fits.every((row) => row.includes("yes"));
  // An object that matches none still crosses off the last one, if it comes late enough.
  return isExact || left.length > 1 ? left : undefined;
}

/** Whether an `@autodocs` block takes every docstring of the module, even those that we cannot see. */
function isTakenWhole(module: string, { blocks }: Expansion): boolean {
  return blocks.some(
    ({ selection, isCanonical }) => isCanonical && selection?.takesAll && selection.modules?.includes(module),
  );
}
