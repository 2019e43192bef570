import { describe, expect, test } from "vitest";
import { commands } from "../../src/cli/commands.js";
import { sandbox } from "../support/cli.js";
import { legacyPackage, usesOf } from "../support/legacy-package.js";
import { describeShared, readJsonLines, sharedPath } from "../support/shared.js";

const writers = commands.filter(({ onlyChecks }) => !onlyChecks);

/** Checks all that a dry run promises. `words` name paths from the root. It runs in `cwd`, and the real run in `realCwd`. */
function expectExactDryRun(makeRepository, words, cwd, realCwd = cwd) {
  const lineIn = (folder) =>
    words.map((word, index) => (folder === "." || index === 0 || word.startsWith("-") ? word : `../${word}`));
  const [patched, real] = [makeRepository(), makeRepository()];
  const before = patched.snapshot();

  const preview = patched.run([...lineIn(cwd), "--dry-run", "--check"], { cwd });
  expect(preview.status, preview.stderr).toBe(1);
  expect(patched.snapshot()).toEqual(before);

  expect(real.run(lineIn(realCwd), { cwd: realCwd }).status).toBe(0);
  patched.git(["apply", "--whitespace=nowarn", "-"], preview.output);
  expect(patched.snapshot()).toEqual(real.snapshot());

  const again = real.run([...lineIn(realCwd), "--dry-run", "--check"], { cwd: realCwd });
  expect(again, again.stderr).toMatchObject({ status: 0, stdout: "" });
}

describe.each([".", "src"])("in a small package, from %s", (cwd) => {
  test.each(usesOf(writers).map((words) => [words.join(" "), words]))("%s", (_, words) => {
    expectExactDryRun(() => sandbox(legacyPackage, { git: true }), words, cwd);
  });
});

describeShared("dry runs on the real data", () => {
  const snippets = readJsonLines("data/julia/docstrings.jsonl").filter(({ docs }) => docs);
  const withArrows = snippets.map(({ julia }, index) => [`src/${index}.jl`, `@doc "Old." ->\ng() = 1\n${julia}\n`]);
  const rows = [
    ["rst2md doc/manual", "manuals/julia"],
    ["rst2md . --replace --out-dir site", "manuals"],
    ["fences .", "manuals"],
    ["fences doc", "commits/fences-in-rst/before"],
    ["tidy doc", "commits/squeeze-literal-markers/before"],
    ["docile src", undefined, Object.fromEntries(withArrows)],
    ["migrate .", "manuals/ParallelAccelerator"],
    ["migrate . --replace", "manuals/Mocha"],
  ];

  test.each(rows)("%s (%s), previewed from src and run from the root", (line, folder, more) => {
    const files = { REQUIRE: "julia 0.4\n", "src/Pkg.jl": "module Pkg\nend\n", ...more };
    const copyOf = folder && sharedPath("data", folder);
    expectExactDryRun(() => sandbox(files, { git: true, copyOf }), line.split(" "), "src", ".");
  });
});
