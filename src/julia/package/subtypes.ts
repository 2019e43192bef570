import { LIMITS } from "../../core/limits.js";
import { type Answer, allOf, answer, anyOf, type Binding, type JuliaType, type Signature } from "./facts.js";
import { isStandardModule, standardLineage } from "./standard.js";

type Named = Extract<JuliaType, { kind: "named" }>;

/** What the package's source says of its own types. */
export interface TypeDefinitions {
  /** The declared supertype. Nothing if the binding is not known to be a type of the package. */
  supertype(binding: Binding): JuliaType | undefined;
  /** What `const A = B{C}` stands for. */
  expansion(binding: Binding): JuliaType | undefined;
}

const ANY: JuliaType = { kind: "any" };
const isStandard = ({ isOwn, module }: Binding) => !isOwn && isStandardModule(module);

const keys = new WeakMap<JuliaType | Signature, string>();

/** The same text for types that are written alike, wherever they are written. */
function keyOf(type: JuliaType): string {
  const key = keys.get(type) ?? spell(type);
  keys.set(type, key);
  return key;
}

function headOf({ binding }: Named): string {
  const { module, name, via } = binding;
  return isStandard(binding) ? (name === "Int" || name === "UInt" ? `${name}64` : name) : `${module || via}.${name}`;
}

function spell(type: JuliaType): string {
  if (type.kind === "named") return `${headOf(type)}{${type.parameters.map(keyOf)}}`;
  if (type.kind === "union") return `Union{${type.members.map(keyOf).sort()}}`;
  if (type.kind === "vararg") return `${keyOf(type.of)}...${type.isCounted}`;
  if (type.kind === "variable") return `${type.name}<:${keyOf(type.bound)}`;
  return type.kind === "any" ? "Any" : type.code;
}

export function signatureKey(signature: Signature): string {
  const key = keys.get(signature) ?? signature.forms.map((form) => `(${form.map(keyOf)})`).join();
  keys.set(signature, key);
  return key;
}

/** A variable that stands twice ties two arguments together. */
function isTied(form: readonly JuliaType[]): boolean {
  const variables =
    form
      .map(keyOf)
      .join()
      .match(/#\d+(?=<:)/g) ?? [];
  return new Set(variables).size < variables.length;
}

/** Julia's `<:` and `==` on signatures, as far as declarations decide them. */
export class Subtyping {
  private depth = 0;

  constructor(private readonly definitions: TypeDefinitions) {}

  equal(a: Signature, b: Signature): Answer {
    const forward = this.within(a, b);
    return forward === "no" ? "no" : allOf([forward, this.within(b, a)]);
  }

  within(a: Signature, b: Signature): Answer {
    if (a.isAny || b.isAny) return answer(a.isAny);
    if (signatureKey(a) === signatureKey(b)) return "yes";
    let all: Answer = "yes";
    for (const form of a.forms) {
      const found = anyOf(b.forms.map((other) => this.formWithin(form, other)));
      // The members of a union may each fit another form.
      const maySplit = () =>
        b.forms.filter(({ length }) => length === form.length).length > 1 &&
        form.some((type) => keyOf(type).includes("Union{"));
      if (found === "no" && !maySplit()) return "no";
      if (found !== "yes") all = "unknown";
    }
    return all;
  }

  private formWithin(a: readonly JuliaType[], b: readonly JuliaType[]): Answer {
    const [restA, restB] = [a.at(-1), b.at(-1)].map((last) => (last?.kind === "vararg" ? last : undefined));
    const isCounted = restA?.isCounted || restB?.isCounted;
    const fixedB = b.length - (restB ? 1 : 0);
    const fits = restB ? a.length - (restA ? 1 : 0) >= fixedB : !restA && a.length === fixedB;
    if (!fits) return restA?.isCounted ? "unknown" : "no";
    const wanted = a.map((_, index) => (index < fixedB ? b[index] : restB?.of) ?? ANY);
    const found = allOf(
      a.map((type, index) => this.typeWithin(type.kind === "vararg" ? type.of : type, wanted[index] ?? ANY)),
    );
    if (found !== "yes") return found;
    return isCounted || (isTied(wanted) && a.map(keyOf).join() !== wanted.map(keyOf).join()) ? "unknown" : "yes";
  }

  typeWithin(a: JuliaType, b: JuliaType): Answer {
    if (b.kind === "any" || keyOf(a) === keyOf(b)) return "yes";
    // An alias or a supertype may name itself.
    if (this.depth > LIMITS.nestingDepth / 10) return "unknown";
    this.depth++;
    const found = this.compare(this.expanded(a), this.expanded(b));
    this.depth--;
    return found;
  }

  private compare(a: JuliaType, b: JuliaType): Answer {
    if (b.kind === "any") return "yes";
    if (a.kind === "variable") return this.typeWithin(a.bound, b);
    if (b.kind === "variable") return this.typeWithin(a, b.bound);
    if (a.kind === "union") return allOf(a.members.map((member) => this.typeWithin(member, b)));
    if (b.kind === "union") return anyOf(b.members.map((member) => this.typeWithin(a, member)));
    if (b.kind !== "named") return "unknown";
    if (a.kind === "any") return this.isNominal(b.binding) ? "no" : "unknown";
    return a.kind === "named" ? this.namedWithin(a, b) : "unknown";
  }

  private namedWithin(a: Named, b: Named): Answer {
    if (headOf(a) === headOf(b)) return this.parametersWithin(a, b);
    const parent = this.definitions.supertype(a.binding);
    if (parent) {
      // No alias in another package can name a type of this one.
      if (parent.kind === "any")
        return this.isNominal(b.binding) || (!b.binding.isOwn && b.binding.module) ? "no" : "unknown";
      return this.typeWithin(parent, b);
    }
    if (this.definitions.supertype(b.binding)) return a.binding.isOwn || !a.binding.module ? "unknown" : "no";
    const [lineage, [wanted] = []] = [a, b].map(({ binding }) =>
      isStandard(binding) ? standardLineage(binding.name) : undefined,
    );
    if (!lineage || !wanted) return "unknown";
    const [rankA, rankB] = [a, b].map(({ binding }) => /(?:Vector|Matrix)$/.exec(binding.name)?.[0]);
    if (rankA && rankB && rankA !== rankB) return "no";
    // `Type{Int}` lies within `DataType`, against the declarations.
    if (!lineage.includes(wanted)) return lineage[0] === "Type" ? "unknown" : "no";
    return b.parameters.length === 0 && (wanted === b.binding.name || (rankB && rankA)) ? "yes" : "unknown";
  }

  private parametersWithin(a: Named, b: Named): Answer {
    return allOf(
      b.parameters.map((wanted, index): Answer => {
        const given = a.parameters[index];
        if (given && keyOf(given) === keyOf(wanted)) return "yes";
        if (/Tuple$/.test(b.binding.name)) return "unknown";
        if (wanted.kind === "variable")
          return given || wanted.bound.kind === "any" ? this.typeWithin(given ?? ANY, wanted.bound) : "unknown";
        if (!given) return "unknown";
        // Parameters are invariant.
        return allOf([this.typeWithin(given, wanted), this.typeWithin(wanted, given), "unknown"]);
      }),
    );
  }

  private expanded(type: JuliaType): JuliaType {
    if (type.kind !== "named" || type.parameters.length > 0) return type;
    return this.definitions.expansion(type.binding) ?? type;
  }

  /** Whether it is surely a declared type, and no alias of a union. */
  private isNominal(binding: Binding): boolean {
    return isStandard(binding)
      ? standardLineage(binding.name) !== undefined
      : this.definitions.supertype(binding) !== undefined;
  }
}
