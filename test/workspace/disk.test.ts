import { execFileSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { relative } from "node:path";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/core/limits.js";
import { Boundary } from "../../src/workspace/boundary.js";
import { Disk } from "../../src/workspace/disk.js";
import { globMatcher } from "../../src/workspace/globs.js";
import { projectOf } from "../../src/workspace/project.js";
import { sandbox } from "../support/cli.js";

const diskOf = (folder, options = {}) => new Disk(new Boundary([folder]), options);
const listed = (box, folder = ".", disk = diskOf(box.root)) =>
  disk.list(box.path(folder)).map((path) => relative(box.root, path));
const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

describe("listing", () => {
  const files = {
    ...empty("a.rst", "a.log", "build/b.rst", "doc/c.rst", "doc/keep.log", "doc/x.log", "doc/_out/d.rst"),
    ...empty(
      "doc/build",
      "doc/top.md",
      "top.md",
      "doc/.hidden/e.rst",
      "doc/A.LOG",
      "doc/local.rst",
      "doc/sub/old/f.rst",
    ),
    ".gitignore": "*.log\r\nbuild/\r\n/top.md\r\ndoc/sub/old\r\n",
    "doc/.gitignore": "!keep.log\n_out\n",
  };

  test.each([".", "doc", "doc/sub"])("of %s agrees with git", (folder) => {
    const box = sandbox(files, { git: true });
    box.write(".git/info/exclude", "local.rst\n");
    const fromGit = box.git(["ls-files", "-z", "--others", "--exclude-standard", folder]).split("\0").filter(Boolean);
    expect(listed(box, folder)).toEqual(fromGit.sort());
  });

  test("keeps names that mean something to a glob", () => {
    const names = ["[a]/{b,c}.rst", "!d/*.rst", "back\\slash/e\\f.rst", "new\nline/g\nh.rst", "(i)/ .rst"].sort();
    const box = sandbox(empty(...names));
    expect(listed(box)).toEqual(names);
    for (const name of names) expect(listed(box, name.split("/")[0])).toEqual([name]);
  });

  test("of an ignored folder gives its files", () => {
    expect(listed(sandbox(files, { git: true }), "build")).toEqual(["build/b.rst"]);
  });

  test("leaves out a submodule, but not the repositories in a plain folder", () => {
    const files = empty("a.rst", "vendor/.git", "vendor/b.rst");
    expect(listed(sandbox(files, { git: true }))).toEqual(["a.rst"]);
    expect(listed(sandbox(files))).toEqual(["a.rst", "vendor/b.rst"]);
  });

  test("follows links to folders, and visits each folder once", () => {
    const box = sandbox(empty("doc/pages/a.rst", "extra/b.rst"));
    box.link("doc/alias", "pages");
    box.link("doc/pages/loop", "..");
    box.link("doc/extra", "../extra");
    expect(listed(box, "doc")).toEqual(["doc/extra/b.rst", "doc/pages/a.rst"]);
  });

  test("warns of a linked folder outside", () => {
    const box = sandbox(empty("repo/a.rst", "other/b.rst"));
    box.link("repo/out", "../other");
    const disk = diskOf(box.path("repo"));
    expect(listed(box, "repo", disk)).toEqual(["repo/a.rst"]);
    expect(disk.diagnostics).toMatchObject([{ rule: "skipped-folder", file: box.path("repo/out") }]);
  });

  test("includes standard input, in a folder that does not exist", () => {
    const box = sandbox(empty("a.rst"));
    const disk = diskOf(box.root, { overlay: { path: box.path("new/b.rst"), bytes: Buffer.from("text") } });
    expect(listed(box, ".", disk)).toEqual(["a.rst", "new/b.rst"]);
    expect(listed(box, "new", disk)).toEqual(["new/b.rst"]);
    expect(disk.read(box.path("new/b.rst"))).toBe("text");
  });
});

describe("reading", () => {
  test.each(["../secret.txt", "link.rst", "folder/secret.txt", "dangling.rst", ".git/config", "token.rst"])(
    "%s is out of bounds",
    (name) => {
      const box = sandbox({ "secret.txt": "secret", "repo/.git/config": "token" });
      box.link("repo/link.rst", "../secret.txt");
      box.link("repo/folder", box.root);
      box.link("repo/dangling.rst", "../missing.txt");
      box.link("repo/token.rst", ".git/config");
      const disk = diskOf(box.path("repo"));
      expect(disk.kind(box.path(`repo/${name}`))).toBe("forbidden");
      expect(() => disk.read(box.path(`repo/${name}`))).toThrow(
        expect.objectContaining({ rule: "outside-repository" }),
      );
    },
  );

  test.each([
    ["missing.rst", "unreadable-file", /no such file/],
    ["folder", "unreadable-file", /it is a folder/],
    ["loop.rst", "unreadable-file", /form a loop/],
    ["pipe.rst", "unreadable-file", /not a regular file/],
    ["large.rst", "limit-exceeded", /limit of 16 MiB/],
  ])("%s is refused with its cause", (name, rule, message) => {
    const box = sandbox(empty("folder/a.rst", "large.rst"));
    box.link("loop.rst", "loop.rst");
    execFileSync("mkfifo", [box.path("pipe.rst")]);
    truncateSync(box.path("large.rst"), LIMITS.fileSize + 1);
    const expected = expect.objectContaining({ rule, message: expect.stringMatching(message) });
    expect(() => diskOf(box.root).read(box.path(name))).toThrow(expected);
  });
});

describe("the project of a page is", () => {
  test.each([
    ["its repository", ["top/.git", "top/Pkg/REQUIRE", "top/Pkg/src/Pkg.jl"], "top"],
    ["else its package, by REQUIRE", ["top/Pkg/REQUIRE", "top/Pkg/src/x.jl", "top/Pkg/doc/conf.py"], "top/Pkg"],
    ["else its package, by its main file", ["top/Pkg/src/Pkg.jl"], "top/Pkg"],
    ["else its manual", ["top/Pkg/doc/conf.py", "top/Pkg/Project.toml", "top/Pkg/src/x.md"], "top/Pkg/doc"],
    ["else its folder", [], "top/Pkg/doc/manual"],
  ])("%s", (_, names, expected) => {
    const box = sandbox(empty(...names, "top/Pkg/doc/manual/page.rst"));
    expect(projectOf(box.path("top/Pkg/doc/manual/page.rst"))).toBe(box.path(expected));
  });

  test("not another repository that a link leads to", () => {
    const box = sandbox(empty("repo/.git", "other/.git", "other/page.rst"));
    box.link("repo/doc", "../other");
    expect(projectOf(box.path("repo/doc/page.rst"))).toBe(box.path("repo"));
  });
});

test.each([
  ["*.jl", "/repo/src/deep/a.jl", true],
  ["old", "/repo/doc/old/a.rst", true],
  ["doc/old/", "/repo/doc/old/a.rst", true],
  ["./doc/*.rst", "/repo/doc/a.rst", true],
  ["doc/*.rst", "/repo/doc/sub/a.rst", false],
  ["doc/*.rst", "/repo/x/doc/a.rst", false],
  ["doc/{a,b}.rst", "/repo/doc/b.rst", true],
  ["/repo/a.rst", "/repo/a.rst", true],
  ["/repo/a.rst", "/repo/doc/a.rst", false],
  ["**/old/**", "/other/old/a.rst", true],
  ["../other/*.rst", "/other/a.rst", true],
  ["repo", "/repo/a.rst", false],
])("in /repo, the glob %s on %s gives %s", (pattern, path, expected) => {
  expect(globMatcher([{ pattern, folder: "/repo" }])(path)).toBe(expected);
});
