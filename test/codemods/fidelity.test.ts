import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compareManual } from "../../bench/fidelity/compare.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { describeProgram } from "../support/programs.js";
import { projectRoot } from "../support/shared.js";

test("the measure finds each kind of loss, and stray markup", () => {
  const facts = {
    prose: "Kelp\ngrows fast",
    headings: ["Kelp"],
    code: ["a = 1"],
    doctests: ["julia> 1"],
    literals: ["grow"],
    math: ["x^2"],
    urls: ["https://example.org"],
    images: ["kelp.png"],
    tables: [[2, 2]],
    references: 1,
    unparsed: [],
  };
  const { totals, misses } = compareManual({ index: facts }, () => fromJuliaMarkdown("grows \\* fast\n"));
  expect(misses.map(({ what }) => what)).toEqual([
    ...Object.keys(totals).map((kind) => `lost ${kind}`),
    "stray markup",
  ]);
  expect(totals.words).toEqual({ found: 9, kept: 2 });
});

describeProgram("sphinx-build", "the fidelity command", (sphinxBuild) => {
  test("finds all of the example manual in the converted pages", () => {
    const env = { ...process.env, PYTHON: join(dirname(realpathSync(sphinxBuild)), "python3") };
    const args = ["bench/fidelity/run.js", join(projectRoot, "examples/Tides/doc")];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: projectRoot, env, encoding: "utf8" });
    expect(stdout, stderr).toMatch(/: words (\d{2,})\/\1, headings (\d+)\/\2, .*stray markup 0\n$/);
    expect(status).toBe(0);
  });
});
