import { writeDocstring } from "../../julia/write-string.js";
import type { TestBlock } from "../../sphinx/nodes.js";
import type { Context } from "../context.js";
import { fence, type MdBlock } from "../mdast.js";
import { languageOf } from "./code.js";
import { isPreparation, type TestPlan } from "./doctest-plan.js";
import { comment } from "./unseen.js";

export function testBlock(node: TestBlock, context: Context): MdBlock[] {
  const plan = context.tests.get(node);
  const notRun = (reason: string) => context.report("doctest-not-run", node.at, reason);
  if (plan?.isAbsorbed) {
    if (node.kind === "doctest") notRun("a hidden doctest is run as set-up, and its output is left out");
    return [];
  }
  if (plan) return [jldoctest(node, plan, context)];
  if (isPreparation(node) || node.hidden) {
    notRun(`no doctest uses this hidden ${node.kind}, so it is kept as a comment`);
    return comment(node, context);
  }
  if (node.kind === "testoutput") return [fence(undefined, node.value)];
  notRun(
    node.flags.includes("SKIP")
      ? "a skipped doctest becomes a plain code block"
      : "a doctest that does not start with a julia> prompt becomes a plain code block",
  );
  return [fence(languageOf(node.value, undefined, "julia"), node.value)];
}

const ERROR_OUTPUT = /^ERROR: .*(?:\n(?!julia> ).+)*/gm;
const INDENTED_ELLIPSIS = /\n +\.\.\.$/;
// Documenter knows `[...]` in the first column only, and applies a filter only if it matches both outputs.
const TRACE_FILTER = String.raw`r"(\n +\.\.\.)?$"`;

function jldoctest(node: TestBlock, { name, output, setup, teardown }: TestPlan, context: Context): MdBlock {
  const flags = [...node.flags, ...(output?.flags ?? [])];
  const isScript = node.kind === "testcode";
  let code = isScript ? `${node.value}\n\n# output\n\n${output?.value ?? ""}`.trimEnd() : node.value;
  const settings: string[] = [];
  if (isScript && (!output || output.hidden)) settings.push("output = false");

  // Sphinx's doctests have ELLIPSIS on by default, and use it to cut stack traces short.
  code = code.replace(ERROR_OUTPUT, (error) => error.replace(/\n\.\.\.$/, "\n[...]"));
  const filters = flags.includes("ELLIPSIS") ? ellipsisFilters(isScript ? (output?.value ?? "") : code) : [];
  if (code.match(ERROR_OUTPUT)?.some((error) => INDENTED_ELLIPSIS.test(error))) filters.push(TRACE_FILTER);
  if (flags.includes("NORMALIZE_WHITESPACE")) filters.push(String.raw`r"\s+"`);
  if (filters.length > 0) settings.push(`filter = ${filters.length > 1 ? `[${filters.join(", ")}]` : filters[0]}`);

  for (const [variable, parts] of [
    ["DocTestSetup", setup],
    ["DocTestTeardown", teardown],
  ] as const) {
    if (parts.length === 0) continue;
    if (context.options.docstring) {
      context.report(
        "nearest-form",
        node.at,
        `a docstring cannot hide set-up code, so it is left out: ${parts.join("; ")}`,
      );
      continue;
    }
    context.hoisted.before.push(fence("@meta", `${variable} = ${quoted(parts.join("\n"))}`));
    // Documenter would run it again for each later block, where Sphinx ran it once.
    context.hoisted.after.push(fence("@meta", `${variable} = nothing`));
  }
  const info = [name ? `jldoctest ${name}` : "jldoctest", settings.join(", ")].filter(Boolean).join("; ");
  return fence(info, code);
}

/** For each line of output with `...`, a pattern that hides the rest of such a line from the comparison. */
function ellipsisFilters(code: string): string[] {
  const filters = code
    .split("\n")
    .filter((line) => line.includes("...") && !/^(?:\[\.{3}\]| +\.{3})$/.test(line) && !/^(?:julia> | {7})/.test(line))
    .map((line) => line.slice(0, line.indexOf("...")))
    .map((start) => (start.trim() ? `r"${start.replace(/[^\p{L}\p{N} _=:,]/gu, regexEscape)}.*"` : 'r"(?s).*"'));
  return [...new Set(filters)];
}

/** A quote, a backtick or a backslash would end or spoil the string or the fence, even when escaped. */
function regexEscape(character: string): string {
  return /[!#-/<>-[\]^{-~]/.test(character) ? `\\${character}` : `\\x{${character.codePointAt(0)?.toString(16)}}`;
}

const IMPORT = /^(?:using|import) \w+(?:(?:\.|, *|: *)\w+)*;?$/;

/** `@meta` is parsed even with doctests off, so code that may be in old syntax goes in as a string. */
function quoted(code: string): string {
  const lines = code.split("\n").filter(Boolean);
  if (lines.every((line) => IMPORT.test(line)))
    return ["quote", ...lines.map((line) => `    ${line}`), "end"].join("\n");
  return `:(include_string(@__MODULE__, ${writeDocstring(code, "", "raw")}))`;
}
