import { addTo } from "../../core/groups.js";
import { basename } from "../../core/paths.js";
import type { TestBlock } from "../../sphinx/nodes.js";

/** How a block that Documenter can run is tied to the others on its page. */
export interface TestPlan {
  /** Blocks of one name share their variables. */
  name?: string;
  setup: string[];
  teardown: string[];
  /** The `testoutput` of a `testcode`. */
  output?: TestBlock;
  /** For a set-up or an output: it is written with another block. */
  isAbsorbed?: boolean;
}

/** Documenter allows only comments before the first prompt. */
export function isSession(code: string): boolean {
  return (
    code
      .split("\n")
      .find((line) => !/^\s*(?:#|$)/.test(line))
      ?.startsWith("julia> ") ?? false
  );
}

function isRunnable({ kind, hidden, flags, value }: TestBlock): boolean {
  return !hidden && !flags.includes("SKIP") && (kind === "testcode" || (kind === "doctest" && isSession(value)));
}

const groupOf = (block: TestBlock) => (block.groups[0] === "*" ? "default" : (block.groups[0] ?? "default"));

/** The name that the doctests of a page or a group share. */
export function doctestName(name: string): string {
  return basename(name).replace(/[^\p{L}\p{N}_.-]+/gu, "-");
}

/** Plans the test blocks of a page, given in their order. One that gets no plan is shown, or kept, as it is. */
export function planTests(
  blocks: readonly TestBlock[],
  pageName: string,
  globalSetup?: string,
  namesAll = false,
): Map<TestBlock, TestPlan> {
  const plans = new Map<TestBlock, TestPlan>();
  const absorb = (block: TestBlock) => plans.set(block, { setup: [], teardown: [], isAbsorbed: true });
  const groups = new Map<string, { index: number; plan: TestPlan }[]>();

  for (const [index, block] of blocks.entries()) {
    const next = blocks[index + 1];
    const output =
      block.kind === "testcode" && next?.kind === "testoutput" && groupOf(next) === groupOf(block) ? next : undefined;
    if (!isRunnable(block) || output?.flags.includes("SKIP")) continue;
    const plan: TestPlan = { setup: [], teardown: [], output };
    plans.set(block, plan);
    if (output) absorb(output);
    addTo(groups, groupOf(block), { index, plan });
  }

  for (const [group, tests] of groups) {
    // Sphinx runs the ungrouped blocks of a page together.
    const name = group === "default" ? (tests.length > 1 || namesAll ? pageName : undefined) : group;
    for (const { plan } of tests) plan.name = name && doctestName(name);
    if (globalSetup?.trim()) tests[0]?.plan.setup.push(globalSetup.trim());
  }

  for (const [index, block] of blocks.entries()) {
    // A block that is shown runs in its first group, and is set-up for the others.
    const isShown = isRunnable(block);
    if (!isShown && !isPreparation(block)) continue;
    for (const group of block.groups.includes("*") ? groups.keys() : block.groups) {
      if (isShown && group === groupOf(block)) continue;
      const tests = groups.get(group) ?? [];
      const following = tests.find((test) => test.index > index);
      const test =
        block.kind === "testcleanup"
          ? tests.at(-1)
          : (following ?? (block.kind === "testsetup" ? tests[0] : undefined));
      if (!test) continue;
      test.plan[block.kind === "testcleanup" ? "teardown" : "setup"].push(inputsOf(block));
      if (!isShown) absorb(block);
    }
  }
  return plans;
}

/** Whether a block is run but not shown. */
export function isPreparation({ kind, hidden }: TestBlock): boolean {
  return kind === "testsetup" || kind === "testcleanup" || (hidden && kind !== "testoutput");
}

/** The code of a block, without the prompts and the output of a session. */
function inputsOf({ kind, value }: TestBlock): string {
  if (kind !== "doctest" || !isSession(value)) return value;
  const inputs = value.match(/^julia> .*(?:\n {7}.*)*/gm) ?? [];
  return inputs.join("\n").replace(/^.{7}/gm, "");
}
