import { expect, test } from "vitest";
import { sandbox } from "../support/cli.js";

test("a conf.py that links out of the repository is an error, not a manual with nothing to do", () => {
  const outside = sandbox({ "conf.py": "" });
  const box = sandbox({ "doc/page.rst": "Text.\n" }, { git: true });
  box.link("doc/conf.py", outside.path("conf.py"));
  const { status, stderr } = box.run("rst2md .");
  expect(stderr).toContain("doc/conf.py:1:1: error [outside-repository]");
  expect(status).toBe(2);
});
