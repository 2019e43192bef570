import type { DirectiveCall, SourceLine } from "../../rst/extension.js";
import { dedent, linesText } from "../../rst/lines.js";
import type { ApiEntry } from "../nodes.js";
import { signatureName } from "../signature.js";

export const STANDARD_TYPES = new Set(["envvar", "option", "cmdoption", "confval"]);
export const UNINDEXED_TYPES = new Set(["describe", "object", "alias"]);

/** A sentence opens with a capitalised word and goes on with another, or is Chinese or Japanese. */
const SENTENCE = /^ *(?:[A-Z][a-z]+,? +[A-Za-z`]|A [a-z]{3}|[\u3040-\u9FFF])/;

/** To Sphinx, a description directly below the signature is more signatures. */
export function withoutProse(call: DirectiveCall): { call: DirectiveCall; prose: SourceLine[] } {
  let open = 0;
  const start = call.argumentLines.findIndex(({ text }, index) => {
    if (index > 0 && open <= 0 && SENTENCE.test(text)) return true;
    open += text.split("(").length - text.split(")").length;
    return false;
  });
  if (start < 0) return { call, prose: [] };
  const signatures = linesText(call.argumentLines.slice(0, start));
  return { call: { ...call, arguments: [signatures] }, prose: dedent(call.argumentLines.slice(start)) };
}

export function describedObjects(call: DirectiveCall, objtype: string, domain: string | undefined) {
  const signatures = (call.arguments[0] ?? "")
    .replace(/(?<=[^\\\s] *)\\\n */g, "")
    .split("\n")
    .map((line) => withoutEscapes(line.trim()))
    .filter(Boolean);
  const names = wholeSignatures(signatures).flatMap((signature) => {
    if (objtype === "option" || objtype === "cmdoption") return signature.split(/,\s+/).map(optionName);
    if (STANDARD_TYPES.has(objtype) || UNINDEXED_TYPES.has(objtype)) return signature;
    if (domain === "rst") return signature.replace(/^\.\. +|::.*/g, "");
    const name = signatureName(signature, domain);
    return objtype === "macro" && domain !== "c" && /^[^@.]+$/.test(name) ? `@${name}` : name;
  });
  return { signatures, objects: [...new Set(names)] };
}

/** A string, a character such as `'\\t'`, or else an escaped mark such as `\*`. */
const QUOTED_OR_ESCAPED = /"(?:[^"\\]|\\.)*"|'\\(\\[a-z0])'|'\\.'|\\([\\*_|`])/g;

/** Before Sphinx 3, a backslash in a signature was an escape, so authors wrote `\\(a, b)` for `\(a, b)`. */
function withoutEscapes(signature: string): string {
  if (!signature.includes("\\")) return signature;
  return signature.replace(QUOTED_OR_ESCAPED, (whole, character, mark) =>
    character ? `'${character}'` : (mark ?? whole),
  );
}

function optionName(form: string): string {
  return form.split(/[\s=[]/, 1)[0] || form;
}

/** Joins the lines of a signature that was wrapped inside its parentheses, or before its result. */
function wholeSignatures(lines: string[]): string[] {
  const signatures: string[] = [];
  let open = 0;
  for (const line of lines) {
    if (signatures.length > 0 && (open > 0 || line.startsWith("-> "))) signatures.push(`${signatures.pop()} ${line}`);
    else signatures.push(line);
    open = Math.max(0, open + line.split("(").length - line.split(")").length);
  }
  return signatures;
}

/** `file.jl name` in the Julia domain, `name` elsewhere. */
export function sourceObject(
  call: DirectiveCall,
  doxygenType?: string,
): Pick<ApiEntry, "signatures" | "objects" | "automatic"> {
  const written = (call.arguments[0] ?? "").trim();
  if (call.name.endsWith("file")) return { signatures: [], objects: [written], automatic: { file: written } };
  const [, file, object = written] = /^(\S+\.jl)\s+(.+)$/s.exec(written) ?? [];
  const name = signatureName(object, doxygenType && "cpp");
  return { signatures: name === object ? [] : [object], objects: [name], automatic: { file } };
}
