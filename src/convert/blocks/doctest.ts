import { excerpt } from "../../core/excerpt.js";
import type { TestBlock } from "../../sphinx/nodes.js";
import type { Context } from "../context.js";
import { fence, type MdBlock } from "../mdast.js";
import { languageOf } from "./code.js";
import { ANY_OUTPUT, outputFilters, withShortTraces } from "./doctest-filters.js";
import { isPreparation, type TestPlan } from "./doctest-plan.js";
import { withSpacedPrompts } from "./sessions.js";
import { hidden } from "./unseen.js";

export function testBlock(node: TestBlock, context: Context): MdBlock[] {
  const plan = context.tests.get(node);
  const notRun = (reason: string) => context.report("doctest-not-run", node.at, reason);
  if (plan && node.skipif)
    context.report(
      "nearest-form",
      node.at,
      `Documenter always runs this block, which Sphinx skipped if ${excerpt(node.skipif)}`,
    );
  if (plan?.isAbsorbed) {
    if (node.kind === "doctest") notRun("a hidden doctest is run as set-up, and its output is left out");
    return [];
  }
  if (plan) return [jldoctest(node, plan, context)];
  if (isPreparation(node) || node.hidden) {
    notRun(`no doctest uses this hidden ${node.kind}, so it is kept as a comment`);
    return hidden(node, context);
  }
  if (node.kind === "testoutput") return [fence(undefined, node.value)];
  notRun(
    node.flags.includes("SKIP")
      ? "a skipped doctest becomes a plain code block"
      : "a doctest that does not start with a julia> prompt becomes a plain code block",
  );
  return [fence(languageOf(node.value, undefined, "julia"), node.value)];
}

function jldoctest(node: TestBlock, plan: TestPlan, context: Context): MdBlock {
  const { name, output } = plan;
  const isScript = node.kind === "testcode";
  const expected = withShortTraces(isScript ? (output?.value ?? "") : withSpacedPrompts(node.value));
  const settings = isScript && (!output || output.hidden) ? ["output = false"] : [];
  // Documenter shows a script's last value, where Sphinx saw only what it printed.
  const filters =
    isScript && !output ? [ANY_OUTPUT] : outputFilters(expected, [...node.flags, ...(output?.flags ?? [])]);
  if (filters.length > 0) settings.push(`filter = ${filters.length > 1 ? `[${filters.join(", ")}]` : filters[0]}`);
  const info = [name ? `jldoctest ${name}` : "jldoctest", settings.join(", ")].filter(Boolean).join("; ");
  // Documenter finds "# output" only with a line break after it, also where no output follows.
  const doctest = fence(info, isScript ? `${node.value}\n\n# output\n${expected && `\n${expected}`}` : expected);

  for (const kind of ["setup", "teardown"] as const) {
    const parts = plan[kind];
    if (parts.length === 0) continue;
    if (!context.options.docstring) context.preparations.push({ doctest, kind, code: parts.join("\n") });
    else
      context.report(
        "nearest-form",
        node.at,
        `a docstring cannot hide set-up code, so it is left out: ${excerpt(parts.join("; "))}`,
      );
  }
  return doctest;
}
