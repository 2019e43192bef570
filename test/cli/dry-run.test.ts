import { describe, expect, test } from "vitest";
import { commands } from "../../src/cli/commands.js";
import { sandbox } from "../support/cli.js";
import { legacyPackage, usesOf } from "../support/legacy-package.js";
import { describeShared, readJsonLines, sharedPath } from "../support/shared.js";

const writers = commands.filter(({ onlyChecks }) => !onlyChecks);

/** Checks all that a dry run promises. `words` name paths from the root, and the command runs in `cwd`. */
function expectExactDryRun(makeRepository, words, cwd) {
  const up = (path) => (cwd === "." ? path : `../${path}`);
  const line = words.map((word, index) => (index === 0 || word.startsWith("-") ? word : up(word)));
  const [patched, real] = [makeRepository(), makeRepository()];
  const before = patched.snapshot();

  const preview = patched.run([...line, "--dry-run", "--check"], { cwd });
  expect(preview.status, preview.stderr).toBe(1);
  expect(patched.snapshot()).toEqual(before);

  expect(real.run(line, { cwd }).status).toBe(0);
  patched.git(["apply", "--whitespace=nowarn", "-"], preview.output);
  expect(patched.snapshot()).toEqual(real.snapshot());

  const again = real.run([...line, "--dry-run", "--check"], { cwd });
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
    ["docile src", "julia", Object.fromEntries(withArrows)],
    ["migrate .", "manuals/ParallelAccelerator"],
    ["migrate . --replace", "manuals/Mocha"],
  ];

  describe.each([".", "src"])("from %s", (cwd) => {
    test.each(rows)("%s in %s", (line, folder, more) => {
      const files = { REQUIRE: "julia 0.4\n", "src/Pkg.jl": "module Pkg\nend\n", ...more };
      expectExactDryRun(() => sandbox(files, { git: true, copyOf: sharedPath("data", folder) }), line.split(" "), cwd);
    });
  });
});
