import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { optionsOf } from "../src/cli/command.js";
import { commands } from "../src/cli/commands.js";
import { kebabCase } from "../src/cli/options.js";
import { allRuleGroups } from "../src/cli/rules.js";
import { LIMITS } from "../src/core/limits.js";
import { cleanEnv, launcher, sandbox } from "./support/cli.js";
import { codeBlocks, readProjectFile } from "./support/docs.js";
import { legacyPackage } from "./support/legacy-package.js";
import { projectRoot } from "./support/shared.js";

const node = (args, input) => execFileSync(process.execPath, args, { cwd: projectRoot, input, encoding: "utf8" });
const examples = (pages, language) =>
  pages.flatMap((page) => codeBlocks(`docs/${page}.md`, language).map((text) => [page, text]));

test("docs/diagnostics.md is current (`npm run docs` renews it)", () => {
  expect(readProjectFile("docs/diagnostics.md")).toBe(node(["scripts/diagnostics.js"]));
});

test("no two rules have the same name", () => {
  const names = Object.values(allRuleGroups).flatMap(Object.keys);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test.each(commands)("docs/commands.md has $name and its flags", (command) => {
  const flags = Object.entries(optionsOf(command)).filter(([, { type }]) => type !== "mapping");
  const names = [command.name, ...flags.map(([name]) => `--${kebabCase(name)}`)];
  expect(names.filter((name) => !new RegExp(`\`${name}[ \`]`).test(readProjectFile("docs/commands.md")))).toEqual([]);
});

test.each(Object.entries(LIMITS))("docs/limits.md states %s", (_, value) => {
  expect(readProjectFile("docs/limits.md")).toContain(`| ${value.toLocaleString("en")} `);
});

test("every link between the pages leads to a file and a heading", () => {
  const prose = (page) => readProjectFile(page).replace(/^(`{3,}).*\n[\s\S]*?^\1$/gm, "");
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const anchors = (page) => [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading));
  const pages = readdirSync(join(projectRoot, "docs")).filter((name) => name.endsWith(".md"));
  const broken = pages.flatMap((name) => {
    const page = `docs/${name}`;
    const links = prose(page)
      .replace(/(`+).+?\1/g, "")
      .matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g);
    return [...links].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      const leads = existsSync(join(projectRoot, target)) && (!anchor || anchors(target).includes(anchor));
      return leads ? [] : [`${page}: ${link}`];
    });
  });
  expect(broken).toEqual([]);
});

describe("examples", () => {
  test.each(examples(["commands", "configuration", "reports", "ci", "limits", "review-page"], "sh"))(
    "in %s run: %s",
    (_, script) => {
      // Exit code 1 is a finding, of which the package has plenty.
      const command = 'jldoc-migrate() { "$NODE" "$LAUNCHER" "$@" || [ $? = 1 ]; }';
      const env = { ...cleanEnv, NODE: process.execPath, LAUNCHER: launcher };
      const options = { cwd: sandbox(legacyPackage, { git: true }).root, env, encoding: "utf8" };
      const { status, stderr } = spawnSync("bash", ["-ec", `${command}\n${script}`], options);
      expect(status, stderr).toBe(0);
      expect(stderr).toMatch(/: [1-9]\d* files? examined/);
    },
  );

  test.each(examples(["configuration"], "toml"))("in %s is accepted: %s", (_, config) => {
    const { status, stderr } = sandbox({ ...legacyPackage, ".jldoc-migrate.toml": config }).run("rst2md doc");
    expect(status, stderr).toBe(0);
  });

  test.each(examples(["library"], "js"))("in %s prints what its comments say: %s", (_, code) => {
    const said = [...code.matchAll(/^console\.log.*; \/\/ (.*\n)/gm)].map(([, line]) => line);
    expect(node(["--input-type=module"], code)).toBe(said.join(""));
  });

  test("of the text report is what the command prints", () => {
    expect(sandbox(legacyPackage).run("rst2md doc").stderr).toContain(codeBlocks("docs/reports.md", "text")[0]);
  });
});
