import { unicodePattern } from "../core/unicode-pattern.js";

// Signatures are opaque text. Only the name is picked out, since references need it.

const IDENTIFIER = "@?[\\p{L}\\p{So}_][\\p{L}\\p{N}\\p{M}\\p{So}_!′]*";
const KEYWORD = "abstract|mutable|primitive|struct|type|immutable|typealias|const|function|class|def|async";
const qualifierPattern = unicodePattern(String.raw`^(?:${IDENTIFIER}\.)*`);
const namePattern = unicodePattern(`^${IDENTIFIER}`);
const macroPattern = unicodePattern(String.raw`^macro\s+(?=[\p{L}_])`);
/** Keywords, then the left side of `a, b = f(x)`. */
const leadPattern = unicodePattern(
  String.raw`^(?:(?:(?:${KEYWORD})\s+)+(?=[\p{L}_]))?(?:[\p{L}\p{N}_, ()]+ = (?=[^\s(]+\())?`,
);
/** `a ⊗ b`, with the operator as its group. */
const infixPattern = unicodePattern(
  String.raw`^${IDENTIFIER} +(?!->|=>|<:|= )([^\p{L}\p{N}\s_([{<:.,"']+) +${IDENTIFIER}$`,
);
/** The colon of `Base.:+` or `Base.:(==)(a, b)`. */
const quotePattern = unicodePattern(String.raw`^:(?=[^(]|\([^\p{L}]+\)\()`);
/** `(+)` or `.*`, up to the arguments. */
const operatorPattern = unicodePattern(String.raw`^(?:\(([^\p{L}\p{N}\s()]+)\)|([^\s({]+))`);
/** `Base.push!` or `@time`. Nearly all names are so. */
const ASCII_NAME = /^@?[A-Za-z_][\w!]*(?:\.@?[A-Za-z_][\w!]*)*(?=[({]|$)/;
const C_DOMAINS = new Set(["c", "cpp"]);

/** `Base.push!` for `Base.push!{T}(a, x) -> a`, `+` for `+(x, y)`, `@time` for `@time expr`. */
export function signatureName(signature: string, domain?: string): string {
  if (domain !== undefined && C_DOMAINS.has(domain)) return declaredName(signature);
  const plain = ASCII_NAME.exec(signature)?.[0];
  if (plain) return plain;
  const text = signature.replace(macroPattern(signature), "@").replace(leadPattern(signature), "");
  const infix = infixPattern(text).exec(text)?.[1];
  if (infix && !text.startsWith("@")) return infix;
  const qualifier = qualifierPattern(text).exec(text)?.[0] ?? "";
  const rest = text.slice(qualifier.length);
  const name = namePattern(rest).exec(rest)?.[0] ?? operatorName(rest, qualifier !== "");
  return name ? qualifier + name : qualifier.slice(0, -1) || signature;
}

function operatorName(text: string, isQualified: boolean): string | undefined {
  const unquoted = isQualified ? text.replace(quotePattern(text), "") : text;
  const [, enclosed, bare] = operatorPattern(text).exec(unquoted) ?? [];
  // Old Sphinx took backslashes in signatures as escapes, so authors doubled them.
  return (enclosed ?? bare)?.replaceAll("\\\\", "\\");
}

/** In C the name comes last, before any parameters: `int *f(void)`. */
function declaredName(signature: string): string {
  const pointer = /\(\*(\w+)\)/.exec(signature)?.[1];
  const head = signature.split(/[([=]| : /, 1)[0] ?? "";
  return (
    pointer ??
    head
      .match(/[\w:.~]+/g)
      ?.at(-1)
      ?.replaceAll("::", ".") ??
    signature
  );
}

/** `["Base", "LinAlg", ".*"]` for `Base.LinAlg..*`: a dot can belong to an operator. */
export function nameParts(name: string): string[] {
  if (ASCII_NAME.exec(name)?.[0] === name) return name.split(".");
  const qualifier = qualifierPattern(name).exec(name)?.[0] ?? "";
  return [...qualifier.split("."), name.slice(qualifier.length)].filter(Boolean);
}
