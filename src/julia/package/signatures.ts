import type { CallHead } from "../call-head.js";
import { codeOf, indexOfWord, unbracketed } from "../expressions.js";
import { isIdentifier } from "../names.js";
import { scanExpression } from "../scan.js";
import { readName } from "../targets.js";
import { type Item, isGroup, splitAtCommas, wordOf } from "../tree.js";
import type { JuliaType, Meaning, Signature } from "./facts.js";
import { isComputed } from "./name-set.js";
import { partsOf } from "./resolver.js";

export const ANY_SIGNATURE: Signature = { isAny: true, forms: [] };
/** Matches `Kelp.Tank`. */
const DOTTED_NAME = /\b[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*/g;
const ANY: JuliaType = { kind: "any" };

/** Reads types as they are meant in one module. */
export class TypeReader {
  private readonly variables = new Map<string, JuliaType>();
  private undefinedName: string | undefined;

  /** `parameters` are names that stand for types which we cannot know. */
  constructor(
    private readonly meaning: (parts: string[]) => Meaning,
    parameters: readonly string[] = [],
  ) {
    for (const name of parameters) this.variables.set(name, { kind: "other", code: `${name}?` });
  }

  /** As `Base.Docs.signature` gives it. */
  signature(call: CallHead | undefined): Signature {
    if (!call) return ANY_SIGNATURE;
    // A bound may name a variable that comes later.
    for (const [name] of call.variables)
      this.variables.set(wordOf(name) ?? "", { kind: "other", code: wordOf(name) ?? "" });
    const variables = call.variables.map((items, index) => this.variable(items, index));
    const forms: JuliaType[][] = [];
    const types: JuliaType[] = [];
    for (const { type, defaultValue, isVararg } of call.arguments) {
      if (defaultValue) forms.push([...types]);
      const of = type ? this.type(type) : ANY;
      types.push(isVararg ? { kind: "vararg", of, isCounted: false } : of);
    }
    // Julia adds `Tuple{T}` for each variable, so one argument of any type within the bound matches too.
    forms.push(types, ...variables.map((variable) => [variable]));
    return { isAny: false, forms, undefinedName: this.undefinedName };
  }

  type(written: readonly Item[]): JuliaType {
    const items = unbracketed(written);
    const [first] = items;
    if (wordOf(first) === "<:") return { kind: "variable", name: "", bound: this.type(items.slice(1)) };
    const name = first?.kind === "name" ? readName(items, 0) : undefined;
    const braces = items[name?.length ?? 0];
    if (!name || items.length !== name.length + (isGroup(braces, "{") ? 1 : 0)) return this.other(items);
    if (isComputed(name.name)) return this.other(items);
    if (!isIdentifier(name.name)) {
      // An interpolated type is one name that spells all of it.
      const code = scanExpression(codeOf(items))?.items;
      return code && code.length > items.length ? this.type(code) : this.other(items);
    }
    const variable = name.qualifier ? undefined : this.variables.get(name.name);
    if (variable || name.name === "true" || name.name === "false") return variable ?? this.other(items);
    const { binding, defined } = this.meaning([...partsOf(name.qualifier), name.name]);
    if (defined === "no") this.undefinedName ??= binding.name;
    const parameters = isGroup(braces, "{") ? splitAtCommas(braces.items).map((part) => this.type(part)) : [];
    if (binding.module !== "Core") return { kind: "named", binding, parameters };
    if (binding.name === "Any") return ANY;
    if (binding.name === "Union")
      return parameters.length > 0 ? { kind: "union", members: parameters } : this.other(items);
    if (binding.name === "Vararg")
      return { kind: "vararg", of: parameters[0] ?? ANY, isCounted: parameters.length > 1 };
    return { kind: "named", binding, parameters };
  }

  /** A type that we do not take apart. It is equal to another only if each of its names means the same. */
  private other(items: readonly Item[]): JuliaType {
    const code = codeOf(items).replace(DOTTED_NAME, (name) => {
      const variable = this.variables.get(name);
      if (variable) return variable.kind === "variable" ? variable.name : name;
      const { binding, defined } = this.meaning(name.split("."));
      return defined === "no" || binding.module === "" ? name : `${binding.module}.${binding.name}`;
    });
    return { kind: "other", code: code.replaceAll(" ", "") };
  }

  private variable(items: readonly Item[], index: number): JuliaType {
    const name = wordOf(items[0]) ?? "";
    const isUpper = indexOfWord(items, "<:") === 1 && items.filter((item) => wordOf(item) === "<:").length === 1;
    const bound = items.length === 1 ? ANY : this.type(isUpper ? items.slice(2) : items);
    const variable: JuliaType = { kind: "variable", name: `#${index}`, bound };
    this.variables.set(name, variable);
    return variable;
  }
}
