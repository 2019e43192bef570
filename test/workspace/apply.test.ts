import { chmodSync, statSync } from "node:fs";
import { relative } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { apply } from "../../src/workspace/apply.js";
import { Boundary } from "../../src/workspace/boundary.js";
import { Disk } from "../../src/workspace/disk.js";
import { plan } from "../../src/workspace/plan.js";
import { sandbox } from "../support/cli.js";

/** Plans and applies `changes`, and gives the errors. `meanwhile` runs between the two. */
async function make(box, changes, { root = ".", meanwhile = () => {}, ...policy } = {}) {
  const boundary = new Boundary([box.path(root)]);
  const absolute = changes.map((c) => ({ ...c, path: box.path(c.path), ...(c.from && { from: box.path(c.from) }) }));
  const planned = plan(absolute, new Disk(boundary), policy);
  meanwhile();
  const made = await apply(planned.operations, boundary, policy);
  return [...planned.diagnostics, ...made.diagnostics].map(({ rule, file }) => `${rule} ${relative(box.root, file)}`);
}

const convert = (name) => ({ kind: "rename", from: `${name}.rst`, path: `${name}.md`, text: `new ${name}` });
const edit = (path, text = "new") => ({ kind: "edit", path, text });

test("makes every kind of change, and removes the folders that it empties", async () => {
  const box = sandbox({ "a.rst": "a", "b.jl": "b", "img/c.png": "c", "old/deep/d.png": "d", "e.py": "e" });
  const errors = await make(box, [
    convert("a"),
    edit("b.jl"),
    { kind: "copy", from: "img/c.png", path: "out/img/c.png" },
    { kind: "rename", from: "old/deep/d.png", path: "out/d.png" },
    { kind: "delete", path: "e.py" },
    { kind: "create", path: "out/f.md", text: "f" },
  ]);
  expect(errors).toEqual([]);
  const images = { "img/c.png": "c", "out/img/c.png": "c", "out/d.png": "d" };
  expect(box.snapshot()).toEqual({ "a.md": "new a", "b.jl": "new", "out/f.md": "f", ...images });
  expect(box.exists("old")).toBe(false);
});

test("creates a binary file from base64", async () => {
  const box = sandbox();
  await make(box, [{ kind: "create", path: "a.png", text: "iVAA/w==", encoding: "base64" }]);
  expect(box.bytes("a.png")).toEqual(Buffer.from([0x89, 0x50, 0, 0xff]));
});

describe("an edit keeps", () => {
  test("the mode", async () => {
    const box = sandbox({ "a.jl": "old", "b.rst": "old" });
    chmodSync(box.path("a.jl"), 0o751);
    chmodSync(box.path("b.rst"), 0o664);
    await make(box, [edit("a.jl"), convert("b")]);
    expect(["a.jl", "b.md"].map((name) => statSync(box.path(name)).mode & 0o777)).toEqual([0o751, 0o664]);
  });

  test.each([
    ["utf8", true],
    ["utf16le", true],
    ["utf16be", false],
    ["cp1252", false],
  ])("the encoding %s (mark: %s)", async (encoding, addBOM) => {
    const box = sandbox({ "a.jl": iconv.encode("café", encoding, { addBOM }) });
    await make(box, [edit("a.jl", "café €")]);
    expect(box.bytes("a.jl")).toEqual(iconv.encode("café €", encoding, { addBOM }));
  });

  test("the file, if its encoding cannot hold the new text", async () => {
    const box = sandbox({ "a.jl": Buffer.from("café", "latin1") });
    expect(await make(box, [edit("a.jl", "café →")])).toEqual(["unencodable-text a.jl"]);
    expect(box.snapshot()).toEqual({ "a.jl": "café" });
  });

  test("a symbolic link, also when its target is edited too", async () => {
    const box = sandbox({ "real/a.md": "old" });
    box.link("a.md", "real/a.md");
    expect(await make(box, [edit("a.md"), edit("real/a.md")])).toEqual([]);
    expect(box.snapshot()).toEqual({ "a.md": "-> real/a.md", "real/a.md": "new" });
  });
});

describe("an output that exists", () => {
  const files = { "a.rst": "a", "a.md": "mine", "b.rst": "b", "c.py": "c" };
  const changes = [convert("a"), convert("b"), { kind: "delete", path: "c.py" }];

  test("and differs is an error: the others are written, and nothing is removed", async () => {
    const box = sandbox(files);
    expect(await make(box, changes)).toEqual(["output-exists a.md"]);
    expect(box.snapshot()).toEqual({ ...files, "b.md": "new b" });
  });

  test("and differs stops all the changes that belong together", async () => {
    const box = sandbox(files);
    expect(await make(box, changes, { allOrNothing: true })).toEqual(["output-exists a.md"]);
    expect(box.snapshot()).toEqual(files);
  });

  test.each([
    ["is overwritten by force", "mine", true],
    ["with the same bytes leaves only the removal", "new a", false],
  ])("%s", async (_, existing, force) => {
    const box = sandbox({ ...files, "a.md": existing });
    expect(await make(box, changes, { force })).toEqual([]);
    expect(box.snapshot()).toEqual({ "a.md": "new a", "b.md": "new b" });
  });

  test.each(["a.md/x", "out"])("as %s, of the wrong kind, is an error even by force", async (name) => {
    const box = sandbox({ "a.rst": "a", [name]: "x" });
    const path = name === "out" ? "out/a.md" : "a.md";
    expect(await make(box, [{ ...convert("a"), path }], { force: true })).toEqual([`unwritable-file ${path}`]);
    expect(box.snapshot()).toEqual({ "a.rst": "a", [name]: "x" });
  });

  test("as a link to its source does not make the source go", async () => {
    const box = sandbox({ "a.png": "image" });
    box.link("out/a.png", "../a.png");
    await make(box, [{ kind: "rename", from: "a.png", path: "out/a.png" }]);
    expect(box.read("out/a.png")).toBe("image");
  });
});

test("two sources with one output both stay", async () => {
  const box = sandbox({ "a.rst": "a", "a.rest": "other" });
  const errors = await make(box, [convert("a"), { ...convert("a"), from: "a.rest", text: "other" }], { force: true });
  expect(errors).toEqual(["unwritable-file a.md"]);
  expect(box.snapshot()).toMatchObject({ "a.rst": "a", "a.rest": "other" });
});

test("a source that is a link is removed, and its target stays", async () => {
  const box = sandbox({ "README.rst": "readme" });
  box.link("a.rst", "README.rst");
  await make(box, [convert("a")]);
  expect(box.snapshot()).toEqual({ "README.rst": "readme", "a.md": "new a" });
});

test.each([
  ["a.jl", { "a.jl": "theirs", "b.rst": "b", "b.md": "new b" }],
  ["b.rst", { "a.jl": "new", "b.rst": "theirs" }],
  ["b.md", { "a.jl": "new", "b.rst": "b", "b.md": "theirs" }],
])("what another program writes to %s during the run stays", async (name, expected) => {
  const box = sandbox({ "a.jl": "a", "b.rst": "b" });
  const errors = await make(box, [edit("a.jl"), convert("b")], { meanwhile: () => box.write(name, "theirs") });
  expect(errors).toEqual([`changed-on-disk ${name}`]);
  expect(box.snapshot()).toEqual(expected);
});

test.each(["../x.md", "out/x.md", "dangling.md", ".git/hooks/pre-commit"])("nothing is written to %s", async (name) => {
  const box = sandbox({ "repo/.git/HEAD": "", "other/keep": "" });
  box.link("repo/out", "../other");
  box.link("repo/dangling.md", "../other/x.md");
  const before = box.snapshot();
  const errors = await make(box, [{ kind: "create", path: `repo/${name}`, text: "x" }], { root: "repo", force: true });
  expect(errors).toEqual([expect.stringContaining("outside-repository")]);
  expect(box.snapshot()).toEqual(before);
});
