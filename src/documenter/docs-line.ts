import type { Argument, CallHead } from "../julia/call-head.js";
import { codeOf } from "../julia/expressions.js";
import { qualifiedName } from "../julia/names.js";
import type { Binding, FiledDocstring } from "../julia/package/facts.js";
import type { PackageModel } from "../julia/package/model.js";
import { partsOf } from "../julia/package/resolver.js";
import { type Item, wordOf } from "../julia/tree.js";

/** The `@docs` line that shows just this docstring on a page without `CurrentModule`: `Kelp.weigh(::Kelp.Tank)`. */
export function describe(model: PackageModel, { binding, module, call }: FiledDocstring): string {
  return (docsName(model, binding, module) ?? binding.name) + (call ? docsArguments(model, binding, call, module) : "");
}

/** What `Main` calls a binding that is known in the module `writtenIn`. Nothing if Julia cannot spell it. */
export function docsName(model: PackageModel, binding: Binding, writtenIn: string): string | undefined {
  const { module, name, isOwn } = binding;
  const parts = partsOf(module);
  if (parts.at(-1) === name && model.meaning(module, [name]).module === module)
    return isOwn || parts[0] === "Base" ? module : `${writtenIn}.${name}`;
  if (isOwn) return qualifiedName(parts, name);
  if (parts[0] === "Base" || parts[0] === "Core") return qualifiedName(module === "Core" ? ["Base"] : parts, name);
  // The build script loads no other package, so the way leads through ours.
  const ways = [[], parts, parts.slice(-1)].map((way) => [...partsOf(writtenIn), ...way]);
  const way = ways.find((each) => model.sameBinding(model.meaning("Main", [...each, name]).binding, binding) === "yes");
  return qualifiedName(way ?? [...partsOf(writtenIn), ...parts], name);
}

/** The arguments of a method in `scope`, so written that Julia gives the same signature for them in `Main`. */
export function docsArguments(model: PackageModel, { name }: Binding, call: CallHead, scope: string): string {
  // The call of a macro cannot say that an argument is optional.
  if (name.startsWith("@") && call.arguments.some(({ defaultValue }) => defaultValue)) return "";
  const variables = new Set(call.variables.map(([name]) => wordOf(name)));
  const spell = (item: Item, previous: Item | undefined) => {
    if (item.kind !== "name" || variables.has(item.text) || /^[.:]$/.test(wordOf(previous) ?? "")) return undefined;
    const [here, inMain] = [scope, "Main"].map((module) => model.meaning(module, [item.text]));
    if (!here || !inMain || here.defined === "no") return undefined;
    const isSame = inMain.defined === "yes" && model.sameBinding(here.binding, inMain.binding) === "yes";
    // One letter that is not surely a global is the variable of an inner `where`.
    return isSame || item.text === "where" || (here.defined === "unknown" && item.text.length === 1)
      ? undefined
      : `${scope}.${item.text}`;
  };
  const argument = ({ name, type, defaultValue, isVararg }: Argument) => {
    const declared = `::${type ? codeOf(type, spell) : "Any"}${isVararg ? "..." : ""}`;
    // Only the presence of a default counts, and Documenter never evaluates it.
    return defaultValue ? `${name}${declared} = ${codeOf(defaultValue)}` : declared;
  };
  const where = call.variables.map((items) => codeOf(items, spell)).join(", ");
  return `(${call.arguments.map(argument).join(", ")})${where && ` where {${where}}`}`;
}
