import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { optionsOf } from "../../src/cli/command.js";
import { commands } from "../../src/cli/commands.js";
import { kebabCase } from "../../src/cli/options.js";
import { allRuleGroups } from "../../src/cli/rules.js";
import { LIMITS } from "../../src/core/limits.js";
import { pages, readProjectFile, runNode } from "../support/docs.js";
import { projectRoot } from "../support/shared.js";

test("docs/diagnostics.md is current (`npm run docs` renews it)", () => {
  expect(readProjectFile("docs/diagnostics.md")).toBe(runNode(["scripts/diagnostics.js"]));
});

test("no two rules have the same name", () => {
  const names = Object.values(allRuleGroups).flatMap(Object.keys);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test.each(commands)("docs/commands.md has $name and its flags", (command) => {
  const flags = Object.entries(optionsOf(command)).filter(([, { type }]) => type !== "mapping");
  const names = [command.name, ...flags.map(([name, { isOn }]) => `--${isOn ? "no-" : ""}${kebabCase(name)}`)];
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
  const broken = pages.flatMap((page) => {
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
