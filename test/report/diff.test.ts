import { chmodSync, statSync } from "node:fs";
import { structuredPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gitDiff } from "../../src/report/diff.js";
import { hunks, hunksOf } from "../../src/report/hunks.js";
import { terminalDiff } from "../../src/report/terminal-diff.js";
import { apply } from "../../src/workspace/apply.js";
import { Boundary } from "../../src/workspace/boundary.js";
import { Disk } from "../../src/workspace/disk.js";
import { plan } from "../../src/workspace/plan.js";
import { sandbox } from "../support/cli.js";
import { seeded } from "../support/fuzz.js";

const IMAGE = Buffer.from(Array.from({ length: 700 }, (_, index) => (index * index) % 251));
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const edit = (path, text) => ({ kind: "edit", path, text });
const numbered = (count, word) => Array.from({ length: count }, (_, index) => `${word} ${index}\n`).join("");

/** Checks that git makes of the diff what the real run makes, and that it can take the diff back. */
async function expectExactDiff(files, changes, prepare = (_) => {}) {
  const [real, patched] = [sandbox(files), sandbox(files, { git: true })];
  for (const box of [real, patched]) prepare(box);
  const boundary = new Boundary([real.root]);
  const absolute = changes.map((c) => ({ ...c, path: real.path(c.path), ...(c.from && { from: real.path(c.from) }) }));
  const { operations, diagnostics } = plan(absolute, new Disk(boundary), { force: true });
  expect(diagnostics).toEqual([]);
  const diff = gitDiff(operations, real.root);
  await apply(operations, boundary);
  patched.git(["apply", "-"], diff);
  expect(patched.snapshot()).toEqual(real.snapshot());
  const modes = (box) => Object.keys(real.snapshot()).map((name) => statSync(box.path(name)).mode);
  expect(modes(patched)).toEqual(modes(real));
  return diff.toString();
}

test.each([
  ["CRLF", { "a.md": "a\r\nb\r\nc\r\n" }, [edit("a.md", "a\r\nB\r\nc\r\n")]],
  ["CR", { "a.md": "a\rb\r" }, [edit("a.md", "a\rB\r")]],
  ["no last newline", { a: "x\ny", b: "x\ny", c: "x\n" }, [edit("a", "X\ny"), edit("b", "x\ny\n"), edit("c", "x")]],
  ["a byte-order mark", { "a.md": "\uFEFFa\nb\n" }, [edit("a.md", "A\nb\n")]],
  ["Windows-1252", { "a.md": Buffer.from("caf\xe9\nb\n", "latin1") }, [edit("a.md", "café\n€\n")]],
  ["UTF-16", { "a.md": utf16("a\nb\n") }, [edit("a.md", "a\nB\n")]],
  ["UTF-16 converted", { "a.rst": utf16("a\n") }, [{ kind: "rename", from: "a.rst", path: "a.md", text: "a\n" }]],
  ["emptied and filled files", { a: "x\n", b: "" }, [edit("a", ""), edit("b", "x\n")]],
  [
    "empty files",
    { "a b": "" },
    [
      { kind: "delete", path: "a b" },
      { kind: "create", path: "c d", text: "" },
    ],
  ],
  ["lines that look like a diff", { a: "-- a\n@@ x\n" }, [edit("a", "++ b\n\\ No\ndiff --git a/x b/x\n")]],
  ["a moved image", { "a.png": IMAGE }, [{ kind: "rename", from: "a.png", path: "new/a.png" }]],
  ["a deleted image", { "a.png": IMAGE }, [{ kind: "delete", path: "a.png" }]],
  ["an overwritten image", { "a.png": IMAGE, "b.png": "old" }, [{ kind: "copy", from: "a.png", path: "b.png" }]],
  ["an overwritten page", { a: "a\n", b: "old\n" }, [{ kind: "rename", from: "a", path: "b", text: "new\n" }]],
  [
    "an image that is moved twice and copied",
    { "a.png": IMAGE },
    ["rename", "rename", "copy"].map((kind, index) => ({ kind, from: "a.png", path: `${index}.png` })),
  ],
])("git applies the diff of %s", (_, files, changes) => expectExactDiff(files, changes));

test.each(["a b", "é ü/naïve", 'quo"te\\', "new\nline\ttab", "100% ::x \x1b[31m", "a b/b c", "-x"])(
  "git applies the diff of a file named %j",
  (name) =>
    expectExactDiff(
      { [`${name}.rst`]: "a\nb\n", [`${name}.jl`]: "a\n", [`${name}.png`]: IMAGE, [`${name}.py`]: "a\n" },
      [
        { kind: "rename", from: `${name}.rst`, path: `${name}.md`, text: "a\nc\n" },
        edit(`${name}.jl`, "b\n"),
        { kind: "copy", from: `${name}.png`, path: `out/${name}.png` },
        { kind: "delete", path: `${name}.py` },
        { kind: "create", path: `${name}.txt`, text: "new\n" },
      ],
    ),
);

test("git applies the diff of links and executable files", () =>
  expectExactDiff(
    { "real/a.md": "a\n", "README.rst": "r\n", "run.jl": "a\n", "x.sh": "x\n", "y.sh": "y\n" },
    [
      edit("alias/a.md", "b\n"),
      { kind: "rename", from: "index.rst", path: "index.md", text: "r\n" },
      edit("run.jl", "b\n"),
      { kind: "copy", from: "x.sh", path: "out/x.sh" },
      { kind: "rename", from: "y.sh", path: "out/y.sh" },
    ],
    (box) => {
      box.link("alias", "real");
      box.link("index.rst", "README.rst");
      for (const name of ["run.jl", "x.sh", "y.sh"]) chmodSync(box.path(name), 0o755);
    },
  ));

test("git applies the diff of any two texts", () => {
  const text = fc.array(fc.constantFrom("a\n", "b\n", "c\n", "\n", "d\r\n", "e", "f\n", "g\n"), {
    maxLength: 40,
    size: "max",
  });
  const pairs = fc.sample(fc.tuple(text, text), seeded(300)).map((pair) => pair.map((t) => t.join("")));
  return expectExactDiff(
    Object.fromEntries(pairs.map(([before], index) => [`${index}.txt`, before])),
    pairs.map(([, after], index) => edit(`${index}.txt`, after)),
  );
});

test.each([
  ["no line in common", numbered(20_000, "old"), numbered(20_000, "new")],
  ["only blank lines in common", numbered(10_000, "\nold"), numbered(9_000, "\n\nnew")],
  [
    "many edits",
    numbered(5000, "a"),
    numbered(5000, "a")
      .replace(/^a \d*[0-3]\n/gm, "b\n\n")
      .slice(0, -1),
  ],
  ["lines added after each cut", numbered(5000, "a"), numbered(5000, "a").replace(/99\n/g, `$&${"b\n".repeat(20)}`)],
  ["a long stretch replaced", numbered(900, "a") + numbered(300, "c"), numbered(900, "b") + numbered(300, "c")],
  ["the same few lines in another order", "a\nb\n".repeat(20_000), "a\na\nb\nb\n".repeat(10_000)],
])("git applies the diff of large texts with %s", (_, before, after) =>
  expectExactDiff({ a: before }, [edit("a", after)]),
);

test("an image from outside is a new binary file", () => {
  const box = sandbox({}, { git: true });
  const [before, after] = ["/elsewhere/a.png", box.path("a.png")].map((path) => ({ path, bytes: IMAGE, mode: 0o644 }));
  box.git(["apply", "-"], gitDiff([{ kind: "copy", before, after }], box.root));
  expect(box.bytes("a.png")).toEqual(IMAGE);
});

test("a converted page reads as edits to a renamed file", async () => {
  const rename = { kind: "rename", from: "a.rst", path: "a.md", text: "# T\n\nSame text.\n" };
  expect(await expectExactDiff({ "a.rst": "T\n=\n\nSame text.\n" }, [rename])).toBe(`diff --git a/a.rst b/a.md
similarity index 75%
rename from a.rst
rename to a.md
--- a/a.rst
+++ b/a.md
@@ -1,4 +1,3 @@
-T
-=
+# T
 ${""}
 Same text.
`);
});

test("a text that is compared piece by piece gets the hunks that it would get as a whole", () => {
  const before = numbered(3000, "a");
  const after = before.replace(/^a (\d+)$/gm, (line, number) => (number % 23 === 0 ? "b" : line));
  expect(hunksOf(before, after)).toEqual(structuredPatch("", "", before, after, "", "", { context: 3 }).hunks);
});

test("changes share a hunk only if their context touches", () => {
  const headers = (gap) => hunks(`a\n${numbered(gap, "x")}b\n`, `A\n${numbered(gap, "x")}B\n`).text.match(/^@@.*/gm);
  expect(headers(6)).toEqual(["@@ -1,8 +1,8 @@"]);
  expect(headers(7)).toEqual(["@@ -1,4 +1,4 @@", "@@ -6,4 +6,4 @@"]);
});

test("on a terminal, the diff has colours and the files' own escapes are text", () => {
  const diff = "diff --git a/x b/x\n--- a/x\n@@ -1 +1 @@\n--- old\r\n+\x1b[2J\n";
  expect(terminalDiff(diff, true).split("\n").slice(1, 5)).toEqual([
    "\x1b[1m--- a/x\x1b[0m",
    "\x1b[36m@@ -1 +1 @@\x1b[0m",
    "\x1b[31m--- old\x1b[0m",
    "\x1b[32m+\\x1b[2J\x1b[0m",
  ]);
});
