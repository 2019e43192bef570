import { describe, expect, test } from "vitest";
import { sandbox } from "../support/cli.js";

const PACKAGE = {
  "src/P.jl": "module P\nend\n",
  "doc/conf.py": `extlinks = {"issue": ("https://e.org/%s", "#")}\n`,
  "doc/index.rst": "Title\n=====\n\nText.\n",
  "notes.txt": "Text.\n",
};

describe("wrong use", { timeout: 60_000 }, () => {
  test.each(["rst2md doc", "migrate"])("%s refuses a default role that does not exist", (words) => {
    const box = sandbox(PACKAGE);
    const before = box.snapshot();
    expect(box.run(`${words} --default-role nope`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('error: unknown default role "nope"'),
    });
    expect(box.snapshot()).toEqual(before);
  });

  test.each(["code", "Math", "any", "jl:func", "issue", "mapped"])("the default role may be %s", (role) => {
    const box = sandbox({ ...PACKAGE, ".jldoc-migrate.toml": '[roles]\nmapped = "code"\n' });
    expect(box.run(`rst2md doc --default-role ${role}`).status).toBe(0);
  });

  test.each(["docile doc/index.rst", "tidy src/P.jl", "fences notes.txt", "check notes.txt"])(
    "%s says that it passed over the file",
    (words) => {
      const [command, file] = words.split(" ");
      expect(sandbox(PACKAGE).run(words).stderr).toContain(
        `${file}:1:1: warning [skipped-file] ${command} does not take up this file`,
      );
    },
  );

  test.each(["docile notes.txt src/P.jl", "docile src/P.jl --ignore src", "docile doc"])(
    "%s has no warning",
    (words) => {
      expect(sandbox(PACKAGE).run(`${words} --strict`).status).toBe(0);
    },
  );

  test.each([
    ["docile src --only nope", 'jldoc-migrate: error: unknown rule "nope"\n'],
    ["docile", "jldoc-migrate: error: missing required argument 'PATH'\n(--help shows the usage)\n"],
  ])("%s names the program and makes no wild guess", (words, stderr) => {
    expect(sandbox(PACKAGE).run(words)).toMatchObject({ status: 2, stderr });
  });
});
