import { type CallHead, readCallHead } from "../../src/julia/call-head.js";
import { scanExpression } from "../../src/julia/scan.js";

/** The arguments in a manual's signature, such as `mean(x::Vector[, w]; dim = 1) -> m`. Nothing if it has no list. */
export function describedCall(signature: string): CallHead | undefined {
  const start = signature.search(/(?<=[^\s.:])\(/);
  if (start < 0) return undefined;
  const list = positionalArguments(signature.slice(start + 1)).join(", ");
  const items = scanExpression(`f(${list})`)?.items;
  return items && readCallHead(items);
}

/** Those within square brackets are optional, and get a default here. */
function positionalArguments(text: string): string[] {
  const found: string[] = [];
  let current = "";
  let depth = 0;
  let optional = 0;
  const finish = () => {
    const argument = current.trim().replace(/^\.\.\.$/, "rest...");
    if (argument) found.push(optional > 0 && !/=|\.\.\.$/.test(argument) ? `${argument} = _` : argument);
    current = "";
  };
  for (const [piece] of text.matchAll(/"[^"]*"|\[\s*,|./gs)) {
    if (depth === 0 && (piece === ")" || piece === ";")) break;
    const opensOptional = piece.startsWith("[") && (piece.length > 1 || !/=/.test(current));
    if (depth === 0 && (piece === "," || piece === "]" || opensOptional)) {
      finish();
      optional += piece === "]" ? -1 : Number(opensOptional);
      continue;
    }
    depth += Number(/^[([{]/.test(piece)) - Number(/^[)\]}]/.test(piece));
    current += piece;
  }
  finish();
  return found;
}
