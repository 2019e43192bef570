import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { cleanEnv, sandbox } from "../support/cli.js";
import { julias } from "../support/julia.js";
import { describeSkipped } from "../support/programs.js";
import { projectRoot } from "../support/shared.js";

const julia = julias.findLast((each) => each.attempt(["-e", "using Documenter"]).status === 0);

if (!julia) describeSkipped("the example package in real Documenter", "`using Documenter` works in no Julia here");
else {
  test.each([
    ["its pages alone", "migrate --replace"],
    ["its docstrings", "migrate --replace --api move"],
  ])("Documenter builds the example package, with %s", (_, command) => {
    const box = sandbox({}, { git: true, copyOf: join(projectRoot, "examples/Tides") });
    expect(box.run(command).status).toBe(0);
    // The package goes beside whatever environment has Documenter, so that nothing is installed.
    const JULIA_LOAD_PATH = [box.root, process.env.JULIA_LOAD_PATH ?? ""].join(delimiter);
    const { status, stderr } = julia.attempt(["docs/make.jl"], {
      cwd: box.root,
      env: { ...cleanEnv, JULIA_LOAD_PATH },
    });
    expect(status, stderr).toBe(0);
    expect(stderr).not.toContain("Warning:");
    expect(box.read("docs/build/api.html")).toContain("height");
  });
}
