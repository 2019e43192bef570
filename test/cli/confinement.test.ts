import { describe, expect, test } from "vitest";
import { commands } from "../../src/cli/commands.js";
import { sandbox } from "../support/cli.js";
import { legacyPackage } from "../support/legacy-package.js";

const MARK = "NEIGHBOUR";
const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
const within = (folder, files) => Object.entries(files).filter(([name]) => name.startsWith(`${folder}/`));

/** A page that holds `markup`, in a repository, beside a folder that is not a part of it. */
function withPage(markup, project = { "pkg/.git/HEAD": "" }) {
  const box = sandbox({
    ...project,
    "pkg/doc/conf.py": "",
    "pkg/doc/index.rst": `Title\n=====\n\n${markup}\n`,
    "other/a.txt": `${MARK}\n`,
    "other/a.png": MARK,
  });
  box.link("pkg/doc/folder", "../../other");
  box.link("pkg/doc/link.txt", "../../other/a.txt");
  box.link("pkg/doc/link.png", "../../other/a.png");
  return box;
}

/** All that a run prints and writes. */
function everythingFrom(box, flags = []) {
  const words = ["rst2md", "doc", "--out-dir", "site", "--html", "site/review.html", "--force", ...flags];
  const { stdout, stderr } = box.run([...words, "--ignore", "folder"], { cwd: "pkg" });
  return { stderr, all: stdout + stderr + within("pkg/site", box.snapshot()).join() };
}

describe.each([
  ["by its path", "../../other/a"],
  ["through a linked file", "link"],
  ["through a linked folder", "folder/a"],
])("a file outside the repository, %s,", (_, name) => {
  test.each([
    `.. include:: ${name}.txt`,
    `.. literalinclude:: ${name}.txt`,
    `.. raw:: html\n   :file: ${name}.txt`,
    `.. csv-table::\n   :file: ${name}.txt`,
    `.. image:: ${name}.png`,
    `:download:\`it <${name}.txt>\``,
  ])("is a warning in %j, until --allow-path allows it", (markup) => {
    const box = withPage(markup);
    const refused = everythingFrom(box);
    expect(refused.stderr).toMatch(/^doc\/index\.rst:4:\d+: warning .*outside the repository/m);
    expect(refused.all).not.toContain(MARK);
    expect(everythingFrom(box, ["--allow-path", "../other"]).all).toContain(MARK);
  });
});

test.each([
  ["a Julia package", { "pkg/REQUIRE": "", "pkg/src/Pkg.jl": "" }, true],
  ["a bare manual", {}, false],
])("without git, %s is the bound", (_, project, isRead) => {
  const box = withPage(".. include:: ../NOTES.txt", { ...project, "pkg/NOTES.txt": MARK });
  expect(everythingFrom(box).all.includes(MARK)).toBe(isRead);
});

test("git's own folder is not read", () => {
  const box = withPage(".. include:: ../.git/description", { "pkg/.git/description": MARK });
  const { stderr, all } = everythingFrom(box);
  expect(stderr).toContain("doc/index.rst:4:1: warning");
  expect(all).not.toContain(MARK);
});

test.each(commands.map(({ name }) => name))("%s neither reads nor writes files that are links out", (command) => {
  const box = sandbox({ ...below("other", legacyPackage), "pkg/.git/HEAD": "", "pkg/doc/conf.py": "" });
  for (const name of Object.keys(legacyPackage).filter((name) => /\.(jl|rst|md)$/.test(name))) {
    box.link(`pkg/${name}`, box.path(`other/${name}`));
  }
  const before = box.snapshot();
  const { status, stdout, stderr } = box.run([command, ".", "--verbose"], { cwd: "pkg" });
  expect(stderr).toContain("[outside-repository]");
  expect(status).toBe(2);
  expect(stdout + stderr).not.toMatch(/water|Steep/);
  expect(box.snapshot()).toMatchObject(before);
  expect(within("other", box.snapshot())).toEqual(within("other", before));
});

test("an output that is a link out is not written, even by force", () => {
  const box = withPage("Text.");
  box.link("pkg/doc/index.md", "../../other/a.txt");
  const { status, stderr } = box.run("rst2md doc --force --replace", { cwd: "pkg" });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("[outside-repository]") });
  expect(box.read("other/a.txt")).toBe(`${MARK}\n`);
  expect(box.exists("pkg/doc/index.rst")).toBe(true);
});
