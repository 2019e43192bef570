import { describe, expect, test } from "vitest";
import { sandbox } from "../support/cli.js";

const page = (title, body = "Text.") => `${title}\n=====\n\n${body}\n`;
const MANUAL = { "doc/conf.py": "", "doc/index.rst": page("Index"), "doc/part/a.rst": page("A") };
const INDEX = "# Index\n\nText.\n";

test.each([
  ["doc", ["doc/index.md", "doc/part/a.md"], "2 files examined; created 2"],
  ["doc/part", ["doc/part/a.md"], "1 file examined; created 1"],
  ["doc/index.rst doc/index.rst doc", ["doc/index.md", "doc/part/a.md"], "2 files examined; created 2"],
  ["doc/part/a.rst --out-dir site", ["site/part/a.md"], "1 file examined; created 1"],
  ["doc --ignore part", ["doc/index.md"], "1 file examined; created 1"],
])("rst2md %s writes %j, and says so in one line", (words, written, summary) => {
  const box = sandbox(MANUAL);
  expect(box.run(`rst2md ${words}`)).toMatchObject({ status: 0, stdout: "", stderr: `rst2md: ${summary}\n` });
  expect(Object.keys(box.snapshot()).filter((name) => !(name in MANUAL))).toEqual(written);
});

test.each([
  ["doc absent", "absent: no such file or folder"],
  ["pictures", "no reStructuredText (.rst or .rest) in pictures"],
  ["doc/conf.py", "no reStructuredText (.rst or .rest) in doc/conf.py"],
  ["doc --out-dir doc/conf.py", "a file is where a folder should be"],
  ["doc --comments some", "Allowed choices are keep, drop"],
  ["- --stdin-filepath a.txt", "no reStructuredText"],
])("rst2md %s exits with 2, and changes nothing", (words, message) => {
  const box = sandbox({ ...MANUAL, "pictures/a.png": "" });
  const before = box.snapshot();
  expect(box.run(`rst2md ${words}`)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(box.snapshot()).toEqual(before);
});

describe("an output that exists and differs", () => {
  const files = { ...MANUAL, "doc/index.md": "Mine.\n" };

  test("is an error, and every source stays", () => {
    const box = sandbox(files);
    const { status, stderr } = box.run("rst2md doc --replace");
    expect(status).toBe(2);
    expect(stderr).toContain("doc/index.md:1:1: error [output-exists]");
    expect(box.snapshot()).toEqual({ ...files, "doc/part/a.md": "# A\n\nText.\n" });
  });

  test("is overwritten by --force", () => {
    const box = sandbox(files);
    expect(box.run("rst2md doc --replace --force").status).toBe(0);
    expect(box.snapshot()).toEqual({ "doc/conf.py": "", "doc/index.md": INDEX, "doc/part/a.md": "# A\n\nText.\n" });
  });
});

test("a page that cannot be read leaves the others done, and is still there for the next run", () => {
  const box = sandbox({ ...MANUAL, "doc/bad.rst": "a\0b" });
  expect(box.run("rst2md doc --replace").status).toBe(2);
  expect(box.snapshot()).toMatchObject({ "doc/index.md": INDEX, "doc/bad.rst": "a\0b" });
});

test("a report that would take the place of a page is refused before anything changes", () => {
  const box = sandbox(MANUAL);
  expect(box.run("rst2md doc --replace --html doc/index.md").status).toBe(2);
  expect(box.read("doc/index.rst")).toBe(MANUAL["doc/index.rst"]);
  expect(() => box.read("doc/index.md")).toThrow("ENOENT");
});

test("a warning fails the run only with --strict", () => {
  const box = sandbox({ "a.rst": page("A", ":ref:`nowhere`") });
  expect(box.run("rst2md a.rst")).toMatchObject({ status: 0, stderr: expect.stringContaining("a.rst:4:1: warning") });
  expect(box.run("rst2md a.rst --strict").status).toBe(1);
});

test("standard input is converted as a page of its manual", () => {
  const box = sandbox(MANUAL);
  const { status, stdout } = box.run("rst2md - --stdin-filepath doc/new.rst", { input: "See :doc:`part/a`.\n" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "See [A](part/a.md).\n" });
  expect(box.snapshot()).toEqual(MANUAL);
});

test(".gitignore and exclude_patterns are honoured", () => {
  const more = { ".gitignore": "part/\n", "doc/conf.py": 'exclude_patterns = ["old"]\n', "doc/old/b.rst": page("B") };
  const { stdout } = sandbox({ ...MANUAL, ...more }, { git: true }).run("rst2md . --format json");
  expect(JSON.parse(stdout).files).toEqual(["doc/index.rst"]);
});

test("source_encoding and source_suffix are honoured", () => {
  const conf = 'source_encoding = "koi8-r"\nsource_suffix = ".txt"\n';
  const box = sandbox({ "conf.py": conf, "index.txt": Buffer.from("dec1ca0a", "hex") });
  expect(box.run("rst2md .").status).toBe(0);
  expect(box.read("index.md")).toBe("чай\n");
});

test("the configuration file maps a project's own directives and roles", () => {
  const config = '[rst2md.directives]\nshell = "code"\nadvert = "nothing"\n[rst2md.roles]\nissue = "text"\n';
  const source = "See :issue:`12`.\n\n.. shell::\n\n   ls *\n\n.. advert::\n\n   Buy tea.\n";
  const box = sandbox({ ".jldoc-migrate.toml": config, "a.rst": source });
  expect(box.run("rst2md a.rst --strict").status).toBe(0);
  expect(box.read("a.md")).toMatch(/^See 12\.\n\n```\w*\nls \*\n```\n$/);
});

test("a conf.py that links out of the repository is an error, not a manual with nothing to do", () => {
  const outside = sandbox({ "conf.py": "" });
  const box = sandbox({ "doc/page.rst": "Text.\n" }, { git: true });
  box.link("doc/conf.py", outside.path("conf.py"));
  const { status, stderr } = box.run("rst2md .");
  expect(stderr).toContain("doc/conf.py:1:1: error [outside-repository]");
  expect(status).toBe(2);
});
