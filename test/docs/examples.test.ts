import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../codemods/check.js";
import { docile, docileText } from "../../codemods/docile.js";
import { fencesText } from "../../codemods/fences.js";
import { tidyText } from "../../codemods/tidy.js";
import { cleanEnv, launcher, sandbox } from "../support/cli.js";
import { convertText } from "../support/convert.js";
import { codeBlocks, pages, runNode } from "../support/docs.js";
import { legacyPackage } from "../support/legacy-package.js";
import { migrated, runOn } from "../support/package.js";
import { projectRoot } from "../support/shared.js";

const examples = (language, among = pages) =>
  among.flatMap((page) => codeBlocks(page, language).map((text) => [page, text]));

describe("the commands", () => {
  // .ci/run tries the npm commands. Tests have neither Julia nor a remote.
  const PRELUDE = `
    jldoc-migrate() { "$NODE" "$LAUNCHER" "$@" || [ $? = 1 ]; } # 1 is a finding, of which the package has plenty
    npx() { "$NODE" "$TOOLS/$1" "\${@:2}"; }
    npm() { :; }
    julia() { :; }
    git() { [ "$1" = push ] || command git -c user.name=A -c user.email=a@example.org "$@"; }`;
  const GUIDE = "docs/migrate.md";
  const WITH_A_SITE = ["docs/check.md", "docs/fences.md"];

  /** Runs `script` in a package that lies inside the sandbox, since an example may write beside it. */
  function runIn(files, script) {
    const box = sandbox(Object.fromEntries(Object.entries(files).map(([name, text]) => [`Brew/${name}`, text])));
    box.git(["init", "--quiet", "Brew"]);
    if (script.includes("node_modules/")) box.link("Brew/node_modules/jldoc-migrate", projectRoot);
    if (script.includes("examples/")) {
      box.link("Brew/bin", join(projectRoot, "bin"));
      cpSync(join(projectRoot, "examples"), box.path("Brew/examples"), { recursive: true });
    }
    const TOOLS = join(projectRoot, "node_modules/.bin");
    const env = { ...cleanEnv, NODE: process.execPath, LAUNCHER: launcher, TOOLS };
    const options = { cwd: box.path("Brew"), env, encoding: "utf8" };
    const { status, stdout, stderr } = spawnSync("bash", ["-ec", `${PRELUDE}\n${script}`], options);
    expect(status, stderr).toBe(0);
    expect(stdout + stderr).toMatch(/: [1-9]\d* files? examined|^1 ok$/m);
  }

  const runnable = examples("sh").filter(([page, script]) => page !== GUIDE && script.includes("jldoc-migrate"));
  test.each(runnable)("in %s run: %s", (page, script) => {
    runIn({ ...legacyPackage, ...(WITH_A_SITE.includes(page) && { "docs/src/guide.md": "# Guide\n" }) }, script);
  });

  test("of the guide run, one after the other", () => {
    runIn(legacyPackage, codeBlocks(GUIDE, "sh").join(""));
  });
});

describe("before and after", () => {
  const REWRITES = {
    "docs/docile.md": (text) => docileText(text, "/a.jl"),
    "docs/documenter-upgrade.md"(text) {
      const site = {
        ".git/config": '[remote "origin"]\n\turl = https://github.com/example-org/Loom.jl.git\n',
        "Project.toml": 'name = "Loom"\n',
        "src/Loom.jl": "module Loom\nend\n",
        "docs/src/index.md": "# Loom\n\n```jldoctest\njulia> 1\n1\n```\n",
      };
      const head = "using Documenter, Loom\n";
      return { text: migrated({ ...site, "docs/make.jl": head + text }).after["docs/make.jl"].replace(head, "") };
    },
    "docs/fences-rst.md": (text) => fencesText(text, "/a.rst"),
    "docs/tidy.md": (text) => tidyText(text, "/a.rst"),
  };

  test.each(examples("diff"))("in %s: %s", (page, diff) => {
    const without = (sign) => diff.replace(new RegExp(`^[${sign}].*\n`, "gm"), "").replace(/^./gm, "");
    expect(REWRITES[page](without("+")).text).toBe(without("-"));
  });

  test("in the README", () => {
    expect(convertText(codeBlocks("README.md", "rst")[0]).markdown).toBe(codeBlocks("README.md", "markdown")[0]);
  });

  test("of --api move", () => {
    const { after } = migrated(
      {
        "Project.toml": 'name = "Kelp"\n',
        "src/Kelp.jl": "module Kelp\nstruct Tank end\nweigh(t::Tank) = 0\nend\n",
        "doc/index.rst": `.. class:: Tank\n\n   A tank.\n\n${codeBlocks("docs/api-entries.md", "rst")[0]}`,
      },
      { api: "move" },
    );
    expect(after["src/Kelp.jl"]).toContain(codeBlocks("docs/api-entries.md", "julia")[0].replace("...", "0"));
  });
});

const PATHS = { markdown: "docs/src/index.md", julia: "src/A.jl", rst: "index.rst" };
const switchedOff = Object.entries(PATHS).flatMap(([language, path]) =>
  examples(language).flatMap(([page, text]) => (text.includes("jldoc-migrate: disable") ? [[page, text, path]] : [])),
);

test.each(switchedOff)("the comment in %s switches its rule off: %s", (page, text, path) => {
  const codemod = page === "docs/docile.md" ? docile : check;
  const findings = (source) => runOn({ [path]: source }, (files) => codemod([`/Pkg/${path}`], files)).findings;
  expect(findings(text)).toEqual([]);
  expect(findings(text.replaceAll("jldoc-migrate:", "remark,"))).not.toEqual([]);
});

test.each(examples("toml"))("the configuration in %s is accepted: %s", (_, config) => {
  const { status, stderr } = sandbox({ ...legacyPackage, ".jldoc-migrate.toml": config }).run("rst2md doc");
  expect(status, stderr).toBe(0);
});

test.each(examples("js"))("the code in %s prints what its comments say: %s", (_, code) => {
  const said = [...code.matchAll(/^console\.log.*; \/\/ (.*\n)/gm)].map(([, line]) => line);
  expect(runNode(["--input-type=module"], code)).toBe(said.join(""));
});

test("the example of the text report is what the command prints", () => {
  expect(sandbox(legacyPackage).run("rst2md doc").stderr).toContain(codeBlocks("docs/reports.md", "text")[0]);
});
