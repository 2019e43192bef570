import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { cleanEnv, sandbox } from "../support/cli.js";
import { codeBlocks, readProjectFile } from "../support/docs.js";
import { legacyPackage } from "../support/legacy-package.js";
import { projectRoot } from "../support/shared.js";

const action = parse(readProjectFile("action.yml"));
const [workflow, [checkStep]] = codeBlocks("docs/ci.md", "yaml").map((text) => parse(text));
const workflowSteps = workflow.jobs.preview.steps;

/** Runs a step's script as the runner does, with each `${{ name }}` in its environment taken from `context`. */
function runStep(step, cwd, context, env) {
  const filled = Object.entries(step.env).map(([name, value]) => [name, context[/^\$\{\{ (.*) \}\}$/.exec(value)[1]]]);
  const options = { cwd, encoding: "utf8", env: { ...cleanEnv, ...env, ...Object.fromEntries(filled) } };
  return spawnSync("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run], options);
}

function runAction(repository, given) {
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(given)));
  const runner = sandbox({ output: "", summary: "" });
  const inputs = Object.entries(action.inputs).map(([name, input]) => [`inputs.${name}`, given[name] ?? input.default]);
  const step = action.runs.steps.find(({ id }) => id === "run");
  const result = runStep(step, repository.root, Object.fromEntries(inputs), {
    GITHUB_ACTION_PATH: projectRoot,
    GITHUB_OUTPUT: runner.path("output"),
    GITHUB_STEP_SUMMARY: runner.path("summary"),
    RUNNER_TEMP: runner.root,
  });
  const set = Object.fromEntries([...runner.read("output").matchAll(/^(\w+)=(.*)$/gm)].map((line) => line.slice(1)));
  const outputs = Object.entries(action.outputs).map(([name, { value }]) => [
    name,
    set[/outputs\.(\w+)/.exec(value)[1]],
  ]);
  return { ...result, outputs: Object.fromEntries(outputs), jobSummary: runner.read("summary") };
}

test("no expression is pasted into a script", () => {
  for (const { run = "" } of [...action.runs.steps, ...workflowSteps]) expect(run).not.toContain("${{");
});

test("the documented workflow annotates, changes nothing, and posts a diff that git applies", () => {
  const repository = sandbox(legacyPackage, { git: true });
  const before = repository.snapshot();
  const { status, stdout, outputs, jobSummary } = runAction(repository, workflowSteps.find(({ id }) => id).with);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^::warning file=doc\/guide\/steeping\.rst,line=\d+,/);
  expect(repository.snapshot()).toEqual(before);
  expect(readFileSync(outputs.html, "utf8")).toContain("docs/src/index.md");
  repository.git(["apply", outputs.diff]);
  expect(repository.read("docs/src/index.md")).toContain("# Brew");

  const tools = sandbox({ gh: '#!/bin/sh\necho "$1 $2 $3"\ncat "$5"\n' });
  chmodSync(tools.path("gh"), 0o755);
  const context = { "github.event.pull_request.html_url": "7", "steps.migration.outputs.summary": outputs.summary };
  const posted = runStep(workflowSteps.at(-1), repository.root, context, { PATH: `${tools.root}:${process.env.PATH}` });
  expect(posted.stdout).toBe(`pr comment 7\n${jobSummary}`);
  expect(jobSummary).toContain("rename to docs/src/index.md");
});

test.each([
  ["# Home\n", 0, /^$/],
  ["See [this](@ref nowhere).\n", 1, /^::error file=docs\/src\/index\.md,line=1,/],
])("the documented check of %j exits with %i", (text, status, annotations) => {
  const files = {
    "docs/src/index.md": text,
    "docs/make.jl": 'using Documenter\nmakedocs(sitename = "Pkg")\n',
    "src/Pkg.jl": "",
  };
  const result = runAction(sandbox(files, { git: true }), checkStep.with);
  expect(result).toMatchObject({ status, stdout: expect.stringMatching(annotations) });
  expect(readFileSync(result.outputs.diff, "utf8")).toBe("");
});

test("each line of an input is one argument, which no shell reads", () => {
  const names = ["a b.md", "$(touch x).md", "`touch x`; touch x.md", "*.md", "--force.md", "it's \\n.md"];
  const repository = sandbox(Object.fromEntries([...names, "other.md"].map((name) => [name, " ```\n a\n ```\n"])));
  const given = { command: "fences", paths: `${names.join("\n")}\n\n`, arguments: "--check\n--ignore=$(touch y)" };
  expect(runAction(repository, given)).toMatchObject({ status: 1, stderr: expect.stringContaining("would edit 6") });
  expect(runAction(repository, { command: "check; touch z" })).toMatchObject({ status: 2 });
  expect(Object.keys(repository.snapshot())).toHaveLength(names.length + 1);
});
