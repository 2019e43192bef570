import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readBuildScript } from "../../../src/documenter/build-script.js";
import { sandbox } from "../../support/cli.js";
import { fixturePath } from "../../support/fixtures.js";
import { describeShared, sharedPath } from "../../support/shared.js";

const orbits = (files = {}, options = {}) =>
  sandbox(files, { copyOf: fixturePath("migrate/orbits/before"), ...options });

describe("the migrate command", { timeout: 120_000 }, () => {
  // after/ holds each text that the run writes. `vitest -u` writes them anew.
  test("gives the golden package, which passes check and stays as it is", async () => {
    const box = orbits();
    const before = box.snapshot();
    const { status, stderr } = box.run("migrate --api move --strict");
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining("--project=docs docs/make.jl") });
    const after = box.snapshot();
    const written = Object.keys(after).filter((name) => after[name] !== before[name] && /\.(jl|md|toml)$/.test(name));
    expect(written).toHaveLength(10);
    for (const name of written)
      await expect(box.read(name)).toMatchFileSnapshot(fixturePath(`migrate/orbits/after/${name}`));
    expect(box.run("check . --ignore doc").status).toBe(0);
    expect(box.run("migrate --api move").status).toBe(0);
    expect(box.snapshot()).toEqual(after);
  });

  test("prints a diff that gives what the real run does", () => {
    const [patched, run] = [orbits({}, { git: true }), orbits({}, { git: true })];
    const before = patched.snapshot();
    const { output } = patched.run("migrate --api move --replace --dry-run");
    expect(patched.snapshot()).toEqual(before);
    patched.git(["apply"], output);
    run.run("migrate --api move --replace");
    expect(patched.snapshot()).toEqual(run.snapshot());
    expect(run.exists("doc/source/conf.py")).toBe(false);
  });

  test.each(["docs/make.jl", "docs/src/index.md"])("changes nothing while %s is in the way, unless forced", (name) => {
    const box = orbits({ [name]: "# Mine\n" });
    const before = box.snapshot();
    expect(box.run("migrate --replace")).toMatchObject({ status: 2, stderr: expect.stringContaining("output-exists") });
    expect(box.snapshot()).toEqual(before);
    expect(box.run("migrate --replace --force").status).toBe(0);
    expect(box.read(name)).not.toContain("Mine");
  });

  test("lists the files that it has changed", () => {
    const { stderr } = sandbox({ "doc/conf.py": "", "doc/index.rst": "A\n" }).run("migrate --replace");
    expect(stderr).toMatch(
      /^Changes:\n(?: {2}create .*\n)+ {2}delete {2}doc\/conf.py\n {2}delete {2}doc\/index.rst\n\n/m,
    );
  });

  test("takes --docs from the working directory or from the package", () => {
    const box = sandbox({ "P/doc/a/index.rst": "A\n", "P/doc/b/index.rst": "B\n" });
    expect(box.run("migrate P")).toMatchObject({ status: 2, stderr: expect.stringContaining("--docs") });
    expect(box.run("migrate P --docs doc/b").status).toBe(0);
    expect(box.read("P/docs/src/index.md")).toBe("B\n");
    expect(box.run("migrate P --docs P/doc/b --check").status).toBe(0);
  });

  test("--api move refuses standard input, whose docstrings would go nowhere", () => {
    const result = orbits().run("rst2md - --stdin-filepath doc/source/a.rst --api move", { input: "A\n" });
    expect(result).toMatchObject({ status: 2, stdout: "" });
  });
});

describeShared("migrate on real manuals", () => {
  const entries = readdirSync(sharedPath("data/manuals"), { withFileTypes: true });
  test.each(entries.filter((entry) => entry.isDirectory()).map(({ name }) => name))(
    "%s",
    { timeout: 300_000 },
    (name) => {
      const box = sandbox({}, { copyOf: sharedPath("data/manuals", name) });
      expect(box.run("migrate").status).toBe(0);
      const { diagnostics } = JSON.parse(box.run("check docs --format json").stdout);
      expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      const written = Object.keys(box.snapshot()).filter((path) => /^docs\/src\/.*\.md$/.test(path));
      const { pages } = readBuildScript(box.read("docs/make.jl"), "make.jl");
      expect(pages.map(({ path }) => `docs/src/${path}`).sort()).toEqual(written.sort());
      const site = () =>
        Object.entries(box.snapshot()).filter(([path]) => !path.startsWith("doc/") && !/backup/.test(path));
      const first = site();
      expect(box.run("migrate --replace").status).toBe(0);
      expect([site(), box.exists("doc/conf.py")]).toEqual([first, false]);
      expect(box.run("migrate --replace --check").status).toBe(0);
    },
  );
});
