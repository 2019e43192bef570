import { expect, test } from "vitest";
import { fences } from "../../../codemods/fences.js";
import { memoryFiles } from "../../../src/core/files.js";
import { sandbox } from "../../support/cli.js";

const PAGE = ".. include:: /roles.inc\n\nThe area is `r^2`.\n";

function isMended(others) {
  const files = memoryFiles({ "/doc/part/page.rst": PAGE, "/doc/conf.py": "", ...others });
  return fences(["/doc/part"], files).changes.length > 0;
}

test.each([
  ["default_role", { "/doc/conf.py": "default_role = 'math'" }],
  ["a computed default_role", { "/doc/conf.py": "default_role = choose()" }],
  ["rst_prolog", { "/doc/conf.py": 'rst_prolog = """\n.. default-role:: math\n"""' }],
  ["an included file", { "/doc/roles.inc": ".. default-role:: math\n" }],
])("single backticks stay if %s sets a role", (_, others) => expect(isMended(others)).toBe(false));

test.each([
  ["None", { "/doc/conf.py": "default_role = None" }],
  ["in a comment", { "/doc/conf.py": "# default_role = 'math'" }],
  ["not in the included file", { "/doc/roles.inc": ".. role:: jl(code)\n" }],
])("single backticks are mended if the role is %s", (_, others) => expect(isMended(others)).toBe(true));

test("the command's flags reach the rules", { timeout: 60_000 }, () => {
  const box = sandbox({ "a.rst": "Run `x`:\n\n```bash\nmake\n```\n" });
  expect(box.run("fences a.rst --plain-literals --default-role math").status).toBe(0);
  expect(box.read("a.rst")).toBe("Run `x`::\n\n    make\n");
});
