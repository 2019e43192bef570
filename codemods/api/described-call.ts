import { type CallHead, readCallHead } from "../../src/julia/call-head.js";
import { scanExpression } from "../../src/julia/scan.js";

/** The `{T<:Real}` of the old `f{T<:Real}(x::T)`, but not the `{Float64}` of `Array{Float64}(n)`. */
const OLD_VARIABLES = /\{(?:.*<:.*|\p{Lu}(?:, *\p{Lu})*)\}$/u;
/** The `where T<:Real` of `::T where T<:Real -> m`, which follows the arguments. */
const WHERE_CLAUSE = /^(?:::\S+)?( +where\b.*?)(?:->|→|$)/;

/** The arguments in a manual's signature, such as `mean(x::Vector[, w]; dim = 1) -> m`. Nothing if it has no list. */
export function describedCall(signature: string): CallHead | undefined {
  const start = signature.search(/(?<=[^\s.:])\(/);
  if (start < 0) return undefined;
  const { positional, keywords, rest } = argumentsIn(signature.slice(start + 1));
  const braces = OLD_VARIABLES.exec(signature.slice(0, start))?.[0] ?? "";
  const where = WHERE_CLAUSE.exec(rest)?.[1] ?? "";
  const read = (call: string) => readCallHead(scanExpression(call)?.items ?? []);
  // What follows the positional arguments is often not Julia.
  return (
    read(`f${braces}(${positional.join(", ")}; ${keywords.join(", ")})${where}`) ?? read(`f(${positional.join(", ")})`)
  );
}

/** Reads up to the closing parenthesis. Arguments within square brackets are optional, and get a default here. */
function argumentsIn(text: string): { positional: string[]; keywords: string[]; rest: string } {
  const found = { positional: [] as string[], keywords: [] as string[], rest: "" };
  let list = found.positional;
  let current = "";
  let depth = 0;
  let optional = 0;
  const finish = () => {
    const argument = current.trim().replace(/^\.\.\.$/, "rest...");
    if (argument) list.push(optional > 0 && !/=|\.\.\.$/.test(argument) ? `${argument} = _` : argument);
    current = "";
  };
  for (const { 0: piece, index } of text.matchAll(/"[^"]*"|\[\s*,|./gs)) {
    if (depth === 0 && piece === ")") {
      found.rest = text.slice(index + 1);
      break;
    }
    const opensOptional = piece.startsWith("[") && (piece.length > 1 || !/=/.test(current));
    if (depth === 0 && (/^[,;\]]$/.test(piece) || opensOptional)) {
      finish();
      if (piece === ";") list = found.keywords;
      optional += piece === "]" ? -1 : Number(opensOptional);
      continue;
    }
    depth += Number(/^[([{]/.test(piece)) - Number(/^[)\]}]/.test(piece));
    current += piece;
  }
  finish();
  return found;
}
