import { describe, expect, test } from "vitest";
import { sandbox } from "../../support/cli.js";

const FENCED = "Run `make`:\n\n```sh\nmake\n```\n";

describe("the fences command", { timeout: 120_000 }, () => {
  test("mends each kind of file for its own reader, and then has nothing to do", () => {
    const box = sandbox({
      "doc/a.rst": FENCED,
      "docs/src/b.md": "Pass --all.\n",
      "src/C.jl": '"Pass --all."\nf() = 1\n',
      "README.md": "Pass --all.\n",
    });
    expect(box.run("fences . --check").status).toBe(1);
    expect(box.run("fences .").status).toBe(0);
    expect(box.snapshot()).toEqual({
      "doc/a.rst": "Run ``make``:\n\n.. code-block:: sh\n\n    make\n",
      "docs/src/b.md": "Pass \\--all.\n",
      "src/C.jl": '"Pass \\\\--all."\nf() = 1\n',
      "README.md": "Pass --all.\n",
    });
    expect(box.run("fences . --check").status).toBe(0);
  });

  test.each([
    ["conf.py", { "conf.py": 'default_role = "math"\n' }, ""],
    ["a flag", {}, " --default-role math"],
  ])("takes --plain-literals, and a default role from %s", (_, files, flag) => {
    const box = sandbox({ "a.rst": FENCED, ...files });
    expect(box.run(`fences . --plain-literals${flag}`).status).toBe(0);
    expect(box.read("a.rst")).toBe("Run `make`::\n\n    make\n");
  });

  test("a Julia file that cannot be scanned gives exit code 2, and the others are still done", () => {
    const box = sandbox({ "a.jl": "function f()\n", "b.md": "Pass --all.\n" });
    const { status, stderr } = box.run("fences .");
    expect(stderr).toContain("a.jl:1:1: error [julia-syntax]");
    expect([status, box.read("b.md")]).toEqual([2, "Pass \\--all.\n"]);
  });
});
