import { describe, expect, test } from "vitest";
import { stampOf } from "../../src/workspace/journal.js";
import { sandbox, scriptedSandbox } from "../support/cli.js";
import { projectRoot } from "../support/shared.js";

const OLD = { "a.rst": "old a", "sub/b.rst": "old b", "c.jl": "old c" };
const NEW = { "out/a.md": "new a", "out/sub/b.md": "new b", "c.jl": "new c" };
const changes = [
  { kind: "rename", from: "a.rst", path: "out/a.md", text: "new a" },
  { kind: "rename", from: "sub/b.rst", path: "out/sub/b.md", text: "new b" },
  { kind: "edit", path: "c.jl", text: "new c" },
];

const withFault = (FAULT) => ({ env: { FAULT }, node: ["--import", `${projectRoot}/test/support/faults.js`] });

/** Runs the command once for each of its writes, with a fault at that write. */
function* faultyRuns(fault) {
  for (let step = 1; ; step++) {
    const box = scriptedSandbox(OLD);
    const options = withFault(`${fault}:${step}`);
    const result = box.run("change .", { changes }, options);
    if (!result.stderr.includes("FAULT")) return expect(step).toBeGreaterThan(8);
    yield { box, result };
  }
}

function expectNothingLost(files) {
  for (const [name, text] of Object.entries(files)) {
    if (!name.includes(".jldoc-migrate-")) expect([OLD[name], NEW[name]], name).toContain(text);
  }
  for (const { from, path } of changes) expect(from in files || path in files, path).toBe(true);
}

test("a run that is killed at any write leaves each file old or new, and the next run completes it", () => {
  for (const { box, result } of faultyRuns("kill")) {
    expect(result.signal).toBe("SIGKILL");
    expectNothingLost(box.snapshot());
    const isReady = Object.keys(box.snapshot()).some((name) => name.endsWith(".ready"));
    // Once the files are ready, the journal alone completes the job: the codemod finds nothing left to do.
    expect(box.run("change .", isReady ? {} : { changes }).status).toBe(0);
    expect(box.snapshot()).toEqual(NEW);
  }
});

test("a write that fails is an error that loses nothing, and the next run completes the job", () => {
  for (const { box, result } of faultyRuns("ENOSPC")) {
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/unwritable-file.*the disk is full/) });
    expectNothingLost(box.snapshot());
    expect(Object.keys(box.snapshot()).filter((name) => !(name in OLD || name in NEW))).toEqual([]);
    expect(box.run("change .", { changes }).status).toBe(0);
    expect(box.snapshot()).toEqual(NEW);
  }
});

test("a full disk stops all the changes that belong together", () => {
  const box = scriptedSandbox(OLD);
  const options = withFault("ENOSPC:3");
  const { status, stderr } = box.run("whole", { changes, nextSteps: ["Build the site."] }, options);
  expect(status).toBe(2);
  expect(stderr).not.toContain("Build the site");
  expect(box.snapshot()).toEqual(OLD);
  expect(box.exists("out")).toBe(false);
});

describe("after a run was killed with its files prepared", () => {
  const AT_SECOND_REMOVAL = 10;
  const diagnostics = [{ rule: "unknown-role", severity: "warning", file: "a.rst", message: "odd" }];

  function interrupted(step = 6) {
    const box = scriptedSandbox(OLD, { git: true });
    box.commit();
    box.run("change .", { changes, diagnostics, nextSteps: ["Build it."] }, withFault(`kill:${step}`));
    return box;
  }

  test("a dry run says so, and writes nothing", () => {
    const box = interrupted();
    const before = box.snapshot();
    expect(box.run("change . --dry-run").stderr).toContain("warning [interrupted-run]");
    expect(box.snapshot()).toEqual(before);
  });

  test("the same command says that it finishes it, and gives its changes, warnings and next steps", () => {
    const { status, stderr } = interrupted().run("change .");
    expect(status).toBe(0);
    for (const part of [
      "Finished an earlier run",
      "renamed out/a.md (from a.rst)",
      "edited c.jl",
      "[unknown-role] odd",
      "Build it.",
    ]) {
      expect(stderr).toContain(part);
    }
  });

  test.each(["whole .", "change sub", "change . --force", "change . --style plain"])("%s only warns", (words) => {
    const box = interrupted();
    const before = box.snapshot();
    expect(box.run(words).stderr).toContain("[interrupted-run] `jldoc-migrate change .` was stopped");
    expect(box.snapshot()).toEqual(before);
  });

  test("the same command starts afresh if git has restored the files since", () => {
    const box = interrupted(AT_SECOND_REMOVAL);
    expect(box.exists("a.rst")).toBe(false);
    box.git(["checkout", "."]);
    const stderr = expect.stringMatching(/was interrupted.*\nrenamed out\/a.md/);
    expect(box.run("change .", { changes })).toMatchObject({ status: 0, stderr });
    expect(box.snapshot()).toEqual(NEW);
  });

  test("a file that the user has edited since is not overwritten", () => {
    const box = interrupted();
    box.write("c.jl", "edited by hand");
    expect(box.run("change .").status).toBe(0);
    expect(box.snapshot()).toEqual({ ...OLD, "c.jl": "edited by hand" });
  });

  test("a source that the user has edited since is not removed", () => {
    const box = interrupted(AT_SECOND_REMOVAL);
    box.write("sub/b.rst", "edited by hand");
    expect(box.run("change .")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("sub/b.rst:1:1: error [changed-on-disk]"),
    });
    expect(box.snapshot()).toEqual({ ...NEW, "sub/b.rst": "edited by hand" });
  });
});

describe("a journal of format 1", () => {
  function interrupted() {
    const box = sandbox({ "doc/a.rst": "Old.\n", "doc/.jldoc-migrate-0-0.tmp": "New.\n" }, { git: true });
    const entry = (name) => ({ path: box.path(name), stamp: stampOf(box.path(name)) });
    const journal = { writes: [entry("doc/a.md")], removals: [entry("doc/a.rst")], folders: [] };
    box.write(".jldoc-migrate-0.ready", JSON.stringify(journal));
    return box;
  }

  test("is finished by a command that could have written it", () => {
    const box = interrupted();
    expect(box.run("rst2md doc --replace").stderr).toMatch(
      /created doc\/a.md\ndeleted doc\/a.rst\n[\s\S]*Copies are in/,
    );
    expect(box.snapshot()).toEqual({ "doc/a.md": "New.\n" });
  });

  test.each(["tidy doc", "rst2md doc --dry-run --replace"])("is left by %s", (words) => {
    const box = interrupted();
    const before = box.snapshot();
    expect(box.run(words).stderr).toContain("warning [interrupted-run]");
    expect(box.snapshot()).toEqual(before);
  });
});

test("a journal that comes with a repository cannot reach outside it", () => {
  const box = sandbox({ "repo/.git/HEAD": "", "other/.jldoc-migrate-0-0.tmp": "planted" });
  box.link("repo/link", "../other");
  const writes = [{ path: box.path("repo/link/new.txt"), stamp: "missing" }];
  box.write("repo/.jldoc-migrate-0.ready", JSON.stringify({ writes, removals: [], folders: [] }));
  expect(box.run("rst2md repo --ignore link").stderr).toContain("outside the repository");
  expect(box.snapshot()).toMatchObject({ "other/.jldoc-migrate-0-0.tmp": "planted" });
  expect(box.exists("other/new.txt")).toBe(false);
});
