import { relative } from "node:path";
import { describe, expect, test } from "vitest";
import * as exported from "../../dist/index.js";
import { sandbox } from "../support/cli.js";
import { legacyPackage } from "../support/legacy-package.js";

const library = { ...exported };
const { applyOutcome, diskFiles, memoryFiles, migrate, UsageError } = library;

describe("a script", () => {
  test("does what the command does", async () => {
    const [scripted, commanded] = [sandbox(legacyPackage, { git: true }), sandbox(legacyPackage, { git: true })];
    const report = JSON.parse(commanded.run("migrate --replace --format json").stdout);
    const files = diskFiles(scripted.root);
    const { changes, diagnostics, backups } = await applyOutcome(
      migrate(files.folder, files, { replace: true }),
      files,
    );
    expect(scripted.snapshot()).toEqual(commanded.snapshot());
    expect(changes.map(({ path }) => path)).toEqual(report.changes.map(({ path }) => scripted.path(path)));
    expect(diagnostics.map(({ rule }) => rule)).toEqual(report.diagnostics.map(({ rule }) => rule));
    expect(backups).toHaveLength(1);
  });

  test("changes nothing in a dry run, or if one file of a migration changed meanwhile", async () => {
    const box = sandbox(legacyPackage, { git: true });
    const files = diskFiles(box.root);
    const outcome = migrate(files.folder, files);
    const { changes } = await applyOutcome(outcome, files, { dryRun: true });
    box.write(changes.find(({ kind }) => kind === "edit").path.slice(box.root.length), "theirs");
    const before = box.snapshot();
    const { diagnostics } = await applyOutcome(outcome, files);
    expect(diagnostics.map(({ rule }) => rule)).toContain("changed-on-disk");
    expect(box.snapshot()).toEqual(before);
    expect(box.exists("docs/make.jl")).toBe(false);
  });

  test("may spell paths as on the command line", () => {
    const box = sandbox({ "Project.toml": 'name = "P"', "doc/conf.py": "", "doc/index.rst": "A.\n" });
    const near = (name) => relative(".", box.path(name));
    const files = diskFiles(near("."));
    const { changes } = library.rst2md([near("doc")], files, { outDir: near("out") });
    expect(changes.map(({ path }) => path)).toEqual([box.path("out/index.md")]);
    expect(migrate(`${box.root}/`, files, { docs: near("doc") })).toEqual(migrate(box.root, files));
    expect(() => library.tidy(box.root, files)).toThrow("give a list of paths");
  });

  test("changes nothing if dryRun is misspelt", async () => {
    const box = sandbox(legacyPackage);
    const files = diskFiles(box.root);
    const applied = applyOutcome(migrate(files.folder, files), files, { dryrun: true });
    await expect(applied).rejects.toThrow('unknown option "dryrun"; did you mean "dryRun"?');
    expect(box.exists("docs/make.jl")).toBe(false);
  });

  test("stays in the repository, and heeds ignore", () => {
    const box = sandbox({ "repo/.git/HEAD": "", "repo/old/a.rst": "", "secret.rst": "" });
    const files = diskFiles(box.path("repo"), { ignore: ["old"] });
    expect([files.kind(box.path("secret.rst")), files.isIgnored(box.path("repo/old/a.rst"))]).toEqual([
      "forbidden",
      true,
    ]);
  });
});

describe("a misspelt name is a UsageError:", () => {
  const files = memoryFiles({ "/p/doc/conf.py": "", "/p/doc/index.rst": "Text.\n" });
  const onText = ["docileText", "fencesText", "tidyText"];
  const call = (name, options) => () =>
    onText.includes(name)
      ? library[name]("", "/a.jl", options)
      : library[name](name === "migrate" ? "/p" : ["/p"], files, options);

  test.each(["migrate", "docile", "fences", "tidy", "check", ...onText])("a rule, in %s", (name) => {
    expect(call(name, { only: ["indented-fense"] })).toThrow('did you mean "indented-fence"?');
    expect(call(name, { disable: ["nonsense"] })).toThrow(UsageError);
  });

  test.each([
    ["rst2md", { api: "moove" }, 'did you mean "move"?'],
    ["rst2md", { roles: { issue: "txet" } }, "roles takes code, text, nothing"],
    ["rst2md", { defaultRole: "maths" }, 'unknown default role "maths"'],
    ["migrate", { comments: "some" }, "comments takes keep, drop"],
  ])("a choice, in %s: %j", (name, options, message) => {
    expect(call(name, options)).toThrow(message);
    expect(call(name, options)).toThrow(UsageError);
  });
});
