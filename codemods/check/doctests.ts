import { infoOf } from "../../src/documenter/blocks.js";
import { ifSound } from "../../src/julia/errors.js";
import { scanJulia } from "../../src/julia/scan.js";
import { isGroup, splitAtCommas, wordOf } from "../../src/julia/tree.js";
import { type CheckedText, type Flag, lineOffsets } from "./document.js";

/** `line` counts from the opening fence, which is 0. */
interface Fault {
  line: number;
  message: string;
}

const isPrompt = (line = "") => line.startsWith("julia> ");

export function checkDoctests(document: CheckedText, flag: Flag): void {
  for (const node of document.nodes) {
    if (node.type !== "code" || !node.lang?.startsWith("jldoctest")) continue;
    const lines = node.value.split("\n");
    const fault = optionsFault(infoOf(node)) ?? (lines.some(isPrompt) ? sessionFault(lines) : scriptFault(lines));
    if (fault) flag("invalid-doctest", lineOffsets(node, document)(fault.line - 1), fault.message);
  }
}

/** Documenter parses what follows the semicolon as the inside of a named tuple. */
function optionsFault(info: string): Fault | undefined {
  const options = /;(.*)/.exec(info)?.[1];
  if (options === undefined) return undefined;
  const [tuple, ...rest] = ifSound(() => scanJulia(`(${options},)`, "options"))?.root.statements[0]?.items ?? [];
  const items = isGroup(tuple, "(") && rest.length === 0 ? tuple.items : [];
  const entries = splitAtCommas(items);
  const isValid =
    entries.length > 0 &&
    entries.length === items.filter(({ kind }) => kind === "comma").length &&
    entries.every(([name, sign, value]) => name?.kind === "name" && wordOf(sign) === "=" && value);
  return isValid
    ? undefined
    : { line: 0, message: 'a doctest\'s options must have the form "; key = value, key = value"' };
}

function sessionFault(lines: readonly string[]): Fault | undefined {
  const first = lines.findIndex((line) => !line.startsWith("#"));
  if (!isPrompt(lines[first])) {
    return {
      line: first + 1,
      message: "only comments may come before the first julia> prompt, not even an empty line",
    };
  }
  const crowded = lines.findIndex((line, index) => isPrompt(line) && isPrompt(lines[index - 1]));
  return crowded < 0 ? undefined : { line: crowded + 1, message: "two julia> prompts need an empty line between them" };
}

function scriptFault(lines: readonly string[]): Fault | undefined {
  if (lines.includes("# output")) return undefined;
  const nearly = lines.findIndex((line) => /^\s*(?:#\s*output\s*$|julia>)/i.test(line));
  if (nearly < 0) return { line: 0, message: 'this doctest has no "julia> " prompt and no "# output" line' };
  return { line: nearly + 1, message: 'write exactly "julia> " or "# output", from the block\'s first column' };
}
