import { excerpt } from "../../src/core/excerpt.js";
import { describe } from "../../src/documenter/docs-line.js";
import type { DocsReference } from "../../src/documenter/docs-lookup.js";
import type { Binding } from "../../src/julia/package/facts.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { didYouMean, firstOf } from "./names.js";

const NAMES_SHOWN = 3;
/** A suggestion takes a comparison with every name of a module, so a flood of faults gets none after these. */
const MOST_HINTS = 300;
const hintCounts = new WeakMap<PackageModel, number>();

export const nameOf = ({ module, name }: Binding): string =>
  module === "" || module.split(".").at(-1) === name ? module || name : `${module}.${name}`;

/** Why Documenter cannot make sense of a `@docs` line or an `@ref` in the module `scope`. */
export function referenceFault(text: string, reference: DocsReference, scope: string, model: PackageModel): string {
  const { fault, missing = "", meaning } = reference;
  if (fault === "syntax") return `${excerpt(text)} is not valid Julia`;
  if (fault === "not-a-name") return `${excerpt(text)} is not a name`;
  const home = (fault === "undefined" && meaning?.binding.module) || scope;
  const where = fault === "undefined-type" ? ", which the signature uses," : "";
  return `${missing}${where} is not defined in ${home}${hintFor(missing, home, model)}`;
}

/** Suggests the same name in another module, or else a similar name here or in the package. */
export function hintFor(name: string, module: string, model: PackageModel): string {
  const count = hintCounts.get(model) ?? 0;
  if (count >= MOST_HINTS) return "";
  hintCounts.set(model, count + 1);
  const elsewhere = model.definitionsNamed(name).find(({ binding }) => binding.isOwn && binding.module !== module);
  if (elsewhere) return `; did you mean ${nameOf(elsewhere.binding)}?`;
  const own = model.package.name;
  return didYouMean(name, model.namesIn(module)) || didYouMean(name, model.namesIn(own), `${own}.`);
}

/** Why a name that is defined shows nothing. `modules` are those of `makedocs`. */
export function docstringFault(binding: Binding, modules: readonly string[], model: PackageModel): string {
  const all = model.docstringsOf(binding);
  const offered = all.filter(({ module }) => modules.length === 0 || modules.includes(module));
  if (offered.length > 0) {
    const lines = firstOf(offered, NAMES_SHOWN, (filed) => excerpt(describe(model, filed)));
    return `no docstring of ${nameOf(binding)} has this signature; it has ${lines}`;
  }
  if (all[0])
    return `the docstring of ${nameOf(binding)} is in ${all[0].module}, which is not among the modules in make.jl`;
  if (!binding.isOwn) return `${nameOf(binding)} has no docstring in the modules that make.jl lists`;
  return `${nameOf(binding)} has no docstring`;
}
