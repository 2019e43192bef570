import { expect, test } from "vitest";
import { parse } from "yaml";
import { sandbox } from "../support/cli.js";
import { codeBlocks, readProjectFile } from "../support/docs.js";
import { legacyPackage } from "../support/legacy-package.js";

const hooks = parse(readProjectFile(".pre-commit-hooks.yaml"));
const README = "GitHub takes this for code:\n\n ```\n a\n ```\n";
const FILES = { ...legacyPackage, "docs/src/index.md": README, "README.md": README };

/** As pre-commit does it: the entry, then the files that match. */
function runHook(box, { entry, files }) {
  const [program, ...words] = entry.split(" ");
  expect(program).toBe("jldoc-migrate");
  const pattern = new RegExp(files.replace("(?i)", ""), "i");
  return box.run([...words, ...Object.keys(FILES).filter((name) => pattern.test(name))]);
}

test.each(hooks)("$id stops a commit of legacy files, and leaves the README", (hook) => {
  const box = sandbox(FILES, { git: true });
  const before = box.snapshot();
  const isCheck = hook.entry.endsWith("check");
  const { status, stderr } = runHook(box, hook);
  expect(status, stderr).toBe(isCheck ? 1 : 0);
  expect(JSON.stringify(box.snapshot()) === JSON.stringify(before)).toBe(isCheck);
  expect(box.read("README.md")).toBe(README);
  expect(stderr).not.toContain("README");
});

test("the documented configuration names hooks that exist", () => {
  const [{ hooks: used }] = parse(codeBlocks("docs/ci.md", "yaml").at(-1)).repos;
  expect(hooks.map(({ id }) => id)).toEqual(expect.arrayContaining(used.map(({ id }) => id)));
});
