import { readdirSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { BACKUP_FOLDER } from "../../src/core/litter.js";
import { sandbox, scriptedSandbox } from "../support/cli.js";

const MANUAL = { "doc/conf.py": "", "doc/a.rst": "A.\n", "doc/b.rst": "B.\n" };
const rules = (box, words, options = {}) =>
  JSON.parse(box.run(`${words} --format json`, options).stdout).diagnostics.map(({ file, rule }) => `${file} ${rule}`);

describe("--replace", () => {
  function backedUp(box, words = "rst2md doc --replace") {
    const { status, stdout, stderr } = box.run(`${words} --format json`);
    expect(status).toBe(0);
    const [folder] = JSON.parse(stdout).backups ?? [];
    if (!folder) return undefined;
    expect(stderr).toContain(`Copies are in ${folder}\n`);
    const names = readdirSync(box.path(`${folder}/doc`));
    return Object.fromEntries(names.map((name) => [name, box.read(`${folder}/doc/${name}`)]));
  }

  test("makes no backup of what is committed", () => {
    const box = sandbox(MANUAL, { git: true });
    box.commit();
    expect(backedUp(box)).toBeUndefined();
    expect(box.exists(BACKUP_FOLDER)).toBe(false);
  });

  test("backs up what is changed, only staged or untracked, where git ignores it", () => {
    const box = sandbox({ ...MANUAL, "doc/same.rst": "" }, { git: true });
    box.commit();
    box.write("doc/b.rst", "Staged.\n");
    box.git(["add", "."]);
    box.write("doc/a.rst", "Changed.\n");
    box.write("doc/c.rst", "Untracked.\n");
    expect(backedUp(box)).toEqual({ "a.rst": "Changed.\n", "b.rst": "Staged.\n", "c.rst": "Untracked.\n" });
    expect(box.git(["status", "--porcelain", "-uall"])).not.toContain(BACKUP_FOLDER);
  });

  test("backs up everything without a repository, and no later run takes the backup up", () => {
    const box = sandbox({ ...MANUAL, REQUIRE: "", "src/P.jl": "" });
    expect(backedUp(box)).toEqual({ "a.rst": "A.\n", "b.rst": "B.\n" });
    const listing = () => readdirSync(box.path(BACKUP_FOLDER), { recursive: true });
    const before = listing();
    const page = `${BACKUP_FOLDER}/${before.find((name) => name.endsWith("a.rst"))}`;
    for (const path of [".", BACKUP_FOLDER, page]) box.run(`rst2md ${path} --replace`);
    expect(listing()).toEqual(before);
  });

  test("removes nothing if no backup can be made", () => {
    const box = sandbox({ ...MANUAL, [BACKUP_FOLDER]: "a file" }, { git: true });
    expect(rules(box, "rst2md doc --replace")).toEqual(["doc/a.rst unwritable-file"]);
    expect(box.snapshot()).toMatchObject(MANUAL);
  });

  test("keeps a source whose result git would ignore, unless the result is committed", () => {
    const box = sandbox({ ...MANUAL, "doc/b.md": "B.\n" }, { git: true });
    box.commit();
    box.write(".gitignore", "*.md\n");
    expect(rules(box, "rst2md doc --replace")).toEqual(["doc/a.rst ignored-result"]);
    expect(["a.rst", "a.md", "b.rst"].map((name) => box.exists(`doc/${name}`))).toEqual([true, true, false]);
  });

  test("takes up committed pages, although a pattern of .gitignore matches them", () => {
    const box = sandbox({ ...MANUAL, "doc/part/c.rst": "C.\n" }, { git: true });
    box.commit();
    box.write(".gitignore", "a.rst\npart/\n");
    box.write("doc/part/generated.rst", "D.\n");
    box.run("rst2md doc");
    const pages = Object.keys(box.snapshot()).filter((name) => name.endsWith(".md"));
    expect(pages.sort()).toEqual(["doc/a.md", "doc/b.md", "doc/part/c.md"]);
  });

  test("keeps a source with a merge conflict", () => {
    const box = sandbox({ ...MANUAL, "doc/a.rst": "<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> topic\n" });
    expect(rules(box, "rst2md doc --replace")).toContain("doc/a.rst merge-conflict");
    expect(["a.rst", "a.md", "b.rst"].map((name) => box.exists(`doc/${name}`))).toEqual([true, true, false]);
  });

  test("keeps a source that a symbolic link leads to, unless the link goes too", () => {
    const box = sandbox(MANUAL, { git: true });
    box.link("README.rst", "doc/a.rst");
    box.link("doc/c.rst", "b.rst");
    expect(rules(box, "rst2md doc --replace")).toEqual(["doc/a.rst source-kept"]);
    expect(box.read("README.rst")).toBe("A.\n");
    expect(box.exists("doc/b.rst")).toBe(false);
  });

  test("heeds the user's own file of patterns", () => {
    const box = sandbox({ ...MANUAL, "config/git/ignore": "a.md\n" }, { git: true });
    const env = { XDG_CONFIG_HOME: box.path("config") };
    expect(rules(box, "rst2md doc --replace", { env })).toEqual(["doc/a.rst ignored-result"]);
  });

  test("keeps a source whose encoding was a guess, with the files that it may need", () => {
    const box = scriptedSandbox({ ...MANUAL, "doc/a.rst": Buffer.from("Café", "latin1"), "doc/c.png": "" });
    const converted = (name) => ({ kind: "rename", from: `doc/${name}.rst`, path: `${name}.md`, text: "" });
    const image = { kind: "rename", from: "doc/c.png", path: "c.png" };
    const changes = [converted("a"), converted("b"), image, { kind: "delete", path: "doc/conf.py" }];
    expect(box.run("change .", { changes })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("[source-kept]"),
    });
    expect(Object.keys(box.snapshot()).sort()).toEqual([
      "a.md",
      "b.md",
      "c.png",
      "doc/a.rst",
      "doc/c.png",
      "doc/conf.py",
    ]);
  });
});

describe("under a guessed encoding", () => {
  const edited = (before, after) => {
    const box = scriptedSandbox({ "a.jl": before });
    const changes = [{ kind: "edit", path: "a.jl", text: after(iconv.decode(before, "cp1252")) }];
    const { status, stderr } = box.run("change .", { changes });
    expect(status).toBe(0);
    return { isEdited: !box.bytes("a.jl").equals(before), isWarned: stderr.includes("[uncertain-edit]") };
  };

  test.each([
    ["shiftjis", "表", "\\", "\\\\"],
    ["shiftjis", "ダ", "_", "\\_"],
    ["shiftjis", "チ", "`", "``"],
    ["big5", "功", "\\", ""],
    ["gbk", "東", "|", "\\|"],
  ])("the last byte of %s's %s is not edited", (encoding, character, byte, replacement) => {
    const result = edited(iconv.encode(`a ${character} b`, encoding), (text) => text.replace(byte, replacement));
    expect(result).toEqual({ isEdited: false, isWarned: true });
  });

  test("the rest of the file is edited", () => {
    const result = edited(iconv.encode('@doc "表" ->', "shiftjis"), (text) => text.slice(5, -3));
    expect(result).toEqual({ isEdited: true, isWarned: false });
  });
});

test("litter is no page, even if it is named", () => {
  const litter = ["._a.rst", "__MACOSX/a.rst", ".ipynb_checkpoints/a.rst"].map((name) => [`doc/${name}`, "\0"]);
  const box = sandbox({ ...MANUAL, ...Object.fromEntries(litter) });
  box.link("doc/.#a.rst", "me@host.4711");
  expect(rules(box, "rst2md doc")).toEqual([]);
  expect(rules(box, "tidy doc/._a.rst doc/a.rst")).toEqual([]);
});

describe("migrate --force", () => {
  const PACKAGE = { "Project.toml": 'name = "P"\n', "doc/conf.py": "", "doc/index.rst": "A\n=\n" };
  const mine = { ...PACKAGE, "docs/src/index.md": "Mine.\n" };

  test("backs up a file that it overwrites", () => {
    const box = sandbox(mine);
    const { backups } = JSON.parse(box.run("migrate --from sphinx --force --format json").stdout);
    expect(box.read("docs/src/index.md")).toBe("# A\n");
    expect(box.read(`${backups[0]}/docs/src/index.md`)).toBe("Mine.\n");
  });

  test("changes nothing if no backup can be made", () => {
    const box = sandbox({ ...mine, [BACKUP_FOLDER]: "a file" });
    expect(rules(box, "migrate --from sphinx --force")).toContain("docs/src/index.md unwritable-file");
    expect(box.snapshot()).toEqual(mine);
  });
});

test("a file with a merge conflict gets a warning, and no edit", () => {
  const text = "A:\n\n::\n\n    b\n\n<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> topic\n";
  const box = sandbox({ "a.rst": text, "title.rst": "Heading\n=======\n" });
  expect(box.run("tidy .").stderr).toMatch(/^a\.rst:7:1: warning \[merge-conflict\][\s\S]*; 1 warning\n$/);
  expect(box.read("a.rst")).toBe(text);
});

test.each(["doc/a.md", "doc/a.md/review.html"])("a report at %s, where a page goes, stops the run first", (path) => {
  const box = sandbox(MANUAL);
  expect(box.run(`rst2md doc --replace --html ${path}`).stderr).toContain("the run itself writes doc/a.md");
  expect(box.snapshot()).toEqual(MANUAL);
});
