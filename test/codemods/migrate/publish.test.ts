import { spawnSync } from "node:child_process";
import { parse as parseToml } from "smol-toml";
import { describe, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { migrate } from "../../../codemods/migrate.js";
import { sandbox } from "../../support/cli.js";
import { migrated, page, runOn, toctree } from "../../support/package.js";
import { describeProgram } from "../../support/programs.js";

const WORKFLOW = ".github/workflows/documentation.yml";
const SITE = "https://weavers.github.io/Loom.jl/";
const clone = (url = "https://github.com/Weavers/Loom.jl.git", branch = "trunk") => ({
  ".git/config": `[remote "origin"]\n\turl = ${url}\n`,
  ".git/HEAD": `ref: refs/heads/${branch}\n`,
});
const loom = {
  "Project.toml": 'name = "Loom"\nuuid = "3c1e7a52-9b0d-4f6e-8a21-5d7c9e0b4f13"\nversion = "0.1.0"\n',
  "src/Loom.jl": 'module Loom\n"Weaves."\nweave(x) = x\nend\n',
  "doc/conf.py": 'project = "Loom"\n',
  "doc/index.rst": page("Loom", toctree("guide/use")),
  "doc/guide/use.rst": page("Use", ".. function:: weave(x)"),
};
const warnings = ({ findings, diagnostics }) => findings.filter((_, at) => diagnostics[at].severity !== "note");
const inFolder = (folder, texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [`${folder}/${name}`, text]));
const inMonorepo = () =>
  runOn({ ...clone(), ...inFolder("lib/Loom", loom) }, (files) => migrate("/Pkg/lib/Loom", files, { api: "docs" }));

describe("a package on GitHub", () => {
  test.each([
    "https://github.com/Weavers/Loom.jl.git",
    "https://github.com/Weavers/Loom.jl/",
    "git@github.com:Weavers/Loom.jl.git",
    "ssh://git@ssh.github.com:443/Weavers/Loom.jl",
  ])("deploys its default branch: %s", (url) => {
    const { after, nextSteps } = migrated({ ...loom, ...clone(url) });
    expect(after["docs/make.jl"]).toContain('repo = Remotes.GitHub("Weavers", "Loom.jl"),');
    expect(after["docs/make.jl"]).toContain('edit_link = "trunk",');
    expect(after["docs/make.jl"]).toContain(
      'deploydocs(;\n    repo = "github.com/Weavers/Loom.jl.git",\n    devbranch = "trunk",',
    );
    expect(parseYaml(after[WORKFLOW]).on.push.branches).toEqual(["trunk"]);
    expect(nextSteps.at(-1)).toContain(SITE);
  });

  test("is named by --repo, with or without a clone", () => {
    const makeFile = (texts) => migrated(texts, { repo: "Weavers/Loom.jl" }).after["docs/make.jl"];
    expect(makeFile({ ...loom, ...clone("git@github.com:fork/Loom.jl") })).not.toContain("fork");
    expect(makeFile(loom)).toContain('remotes = Dict(".." => (Remotes.GitHub("Weavers", "Loom.jl"), "main")),');
    expect(() => migrated(loom, { repo: 'a"b/$c' })).toThrow("give OWNER/NAME");
  });

  test("keeps its edit links and its README with --no-deploy", () => {
    const readme = "https://loomjl.readthedocs.io\n";
    const { after } = migrated({ ...loom, ...clone(), "README.md": readme }, { deploy: false });
    expect(after["docs/make.jl"]).toContain("Remotes.GitHub");
    expect(after["docs/make.jl"]).not.toContain("deploydocs");
    expect([after[WORKFLOW], after["README.md"]]).toEqual([undefined, readme]);
  });

  test("gets its own folder of the site if it shares the repository", () => {
    const { after } = inMonorepo();
    expect(after["lib/Loom/docs/make.jl"]).toContain('dirname = "Loom",\n    tag_prefix = "Loom-",');
    const { on, jobs } = parseYaml(after[".github/workflows/documentation-Loom.yml"]);
    expect([on.push.tags, jobs.docs.defaults.run["working-directory"]]).toEqual([["Loom-v*"], "lib/Loom"]);
  });
});

test.each([
  [{}, "the package has no git remote"],
  [clone("https://gitlab.com/weavers/Loom.jl.git"), "gitlab.com/weavers/Loom.jl.git is not on GitHub"],
  [clone("https://notgithub.com/weavers/Loom.jl.git"), "is not on GitHub"],
])("elsewhere nothing is deployed, the steps say why, and --repo adds it later: %#", (git, reason) => {
  const first = migrated(
    { ...loom, ...git, "README.md": "https://loomjl.rtfd.io/en/latest/guide/use.html\n" },
    { replace: true },
  );
  expect(first.after["docs/make.jl"]).toContain("remotes = nothing");
  expect(first.after[WORKFLOW]).toBeUndefined();
  expect(first.nextSteps.at(-1)).toContain(reason);
  const { after } = migrated(first.after, { repo: "Weavers/Loom.jl" });
  expect(after["docs/make.jl"].split("\ndeploydocs(")).toEqual([first.after["docs/make.jl"], expect.any(String)]);
  expect(after["README.md"]).toBe(`${SITE}dev/guide/use.html\n`);
  expect(migrated(after, { repo: "Weavers/Loom.jl" }).changes).toEqual([]);
});

describe("the workflow", () => {
  const newWorkflows = (texts) =>
    migrated({ ...loom, ...clone(), ...texts }).changes.flatMap(({ path }) => /workflows\/(.*)/.exec(path)?.[1] ?? []);

  test.each([
    "- run: julia --project=docs docs/make.jl",
    "- uses: julia-actions/julia-docdeploy@v1",
    "uses: SciML/.github/.github/workflows/documentation.yml@v1",
  ])("is left out if CI has %s", (step) => {
    expect(newWorkflows({ ".github/workflows/CI.yml": step })).toEqual([]);
  });

  test.each(["# julia docs/make.jl", "- run: julia lib/Other/docs/make.jl", "uses: ./.github/workflows/docs.yml"])(
    "takes a free name beside one that has only %s",
    (step) => {
      expect(newWorkflows({ ".github/workflows/Documentation.yml": step })).toEqual(["documentation-2.yml"]);
    },
  );

  test.each(["on", "1.0", "a#b"])("names the branch %s as text", (branch) => {
    const text = migrated({ ...loom, ...clone(undefined, branch) }).after[WORKFLOW];
    expect(parseYaml(text.replace("\non:", "\nwhen:"), { version: "1.1" }).when.push.branches).toEqual([branch]);
  });
});

describeProgram("actionlint", "the workflows", (actionlint) => {
  test("pass actionlint", () => {
    const box = sandbox({
      "plain.yml": migrated({ ...loom, ...clone() }).after[WORKFLOW],
      "shared.yml": inMonorepo().after[".github/workflows/documentation-Loom.yml"],
    });
    const run = spawnSync(actionlint, ["plain.yml", "shared.yml"], { cwd: box.root, encoding: "utf8" });
    expect(run).toMatchObject({ status: 0, stdout: "" });
  });
});

describe("docs/Project.toml", () => {
  const project = (texts, options = {}) =>
    parseToml(migrated({ ...loom, ...texts }, options).after["docs/Project.toml"]);

  test("has the package, as the workflow does, only if the site loads it", () => {
    for (const api of ["keep", "docs"]) {
      const { after } = migrated({ ...loom, ...clone() }, { api });
      expect(after[WORKFLOW].includes("Pkg.develop")).toBe(api === "docs");
      expect(parseToml(after["docs/Project.toml"]).sources).toEqual(
        api === "docs" ? { Loom: { path: ".." } } : undefined,
      );
    }
    expect(project({}, { doctests: true }).deps).toHaveProperty("Loom");
  });

  test("bounds Documenter by what the site uses", () => {
    const teardown = page("Loom", ".. doctest::\n\n   julia> 1\n   1", ".. testcleanup::\n\n   close(f)");
    expect(project({}).compat).toEqual({ Documenter: "1" });
    expect(project({ "Project.toml": 'name = "Loom"\n' }).compat).toEqual({ Documenter: "1.3" });
    expect(project({ "doc/index.rst": teardown }).compat).toEqual({ Documenter: "1.9" });
  });

  test("has an old bound raised and a newer one kept", () => {
    const project = (bound) => `[compat]\r\nAqua = "1" # ours\r\nDocumenter = "${bound}" # why\r\n`;
    const result = (bound) => migrated({ ...loom, "docs/Project.toml": project(bound) }).after["docs/Project.toml"];
    expect(result("0.27")).toContain(project("1"));
    expect(result("1.4")).toContain(project("1.4"));
  });
});

describe("the README", () => {
  const run = (readme, more = {}) => migrated({ ...loom, ...clone(), "README.md": readme, ...more }, { replace: true });
  const BADGE = `[![Documentation](https://img.shields.io/badge/docs-dev-blue.svg)](${SITE}dev/)`;

  test.each([
    ["http://loomjl.readthedocs.org", SITE],
    ["https://loomjl.readthedocs.io/en/stable/", SITE],
    ["loom-jl.rtfd.io/en/latest/?badge=latest", `${SITE}dev/`],
    ["https://julia-loom.readthedocs.io/en/latest/guide/use.html#weave", `${SITE}dev/guide/use.html#weave`],
    ["https://loomjl.readthedocs.io/en/stable/guide/use/?highlight=x", `${SITE}dev/guide/use.html`],
    ["https://loomjl.readthedocs.io/en/latest/#loom", `${SITE}dev/index.html#loom`],
    ["https://readthedocs.org/projects/loomjl/?badge=latest", `${SITE}dev/`],
    ["https://loom.readthedocs.io/en/latest/", `${SITE}dev/`],
  ])("has %s lead to the new site", (old, now) => {
    const text = (address) => `See the [docs](${address}), or ${address}.\r\n[Yarn](https://yarnjl.readthedocs.io)\r\n`;
    const result = run(text(old));
    expect(result.after["README.md"]).toBe(text(now));
    expect(warnings(result)).toEqual([]);
  });

  test("has its only status badge taken for its own, in RST too", () => {
    const rst =
      ".. image:: https://readthedocs.org/projects/oldname/badge/?version=latest\n   :target: https://oldname.readthedocs.io\n";
    expect(run("", { "README.rst": rst }).after["README.rst"]).toBe(
      `.. image:: https://img.shields.io/badge/docs-dev-blue.svg\n   :target: ${SITE}\n`,
    );
  });

  test.each([
    "https://media.readthedocs.org/pdf/loomjl/latest/loomjl.pdf",
    "https://loomjl.readthedocs.io/en/v0.3/",
    "https://loomjl.readthedocs.io/en/latest/gone.html",
    "A wrapper of the library documented at https://loom.readthedocs.io",
  ])("keeps %s, with a warning", (line) => {
    const result = run(`# Loom\n\n${line}\n`);
    expect(result.after["README.md"]).toContain(line);
    expect(warnings(result)).toEqual(["README.md:3 old-site-link"]);
  });

  test("is warned of a link whose text names the old host", () => {
    expect(warnings(run("On [Read the Docs](https://loomjl.readthedocs.io).\n"))).toEqual([
      "README.md:1 old-site-link",
    ]);
  });

  test.each([
    ["# Loom\n\n[![CI](a.svg)](b)\n", `# Loom\n\n${BADGE}\n[![CI](a.svg)](b)\n`],
    ["Loom\n====\nText.\n", `Loom\n====\n\n${BADGE}\n\nText.\n`],
    ["# Loom\n\n[![a](a.svg)](a) | b\n--|--\n", `# Loom\n\n${BADGE}\n\n[![a](a.svg)](a) | b\n--|--\n`],
    ["Text.\n", `${BADGE}\n\nText.\n`],
  ])("gains a badge if it has no link to the site: %j", (before, after) => {
    expect(run(before).after["README.md"]).toBe(after);
  });

  test("keeps another project's badge, which a sentence leads up to", () => {
    const line = "Built on yarn [![Docs](https://readthedocs.org/projects/yarn/badge)](https://yarn.readthedocs.io)";
    expect(run(`${BADGE}\n\n${line}\n`).after["README.md"]).toContain(line);
  });

  test("is redirected in a page that includes it too, so that --replace can follow", () => {
    const first = migrated({
      ...loom,
      ...clone(),
      "README.rst": "See the `manual <https://loomjl.readthedocs.io/en/latest/>`_.\n",
      "doc/index.rst": page(
        "Loom",
        ".. include:: ../README.rst",
        "Or https://loomjl.rtfd.io/en/latest/guide/use.html.",
      ),
      "doc/guide/use.rst": page("Use", "Back `home <https://loomjl.rtfd.io>`_."),
    });
    expect(first.after["docs/src/guide/use.md"]).toContain(`[home](${SITE})`);
    expect(first.after["docs/src/index.md"]).not.toMatch(/rtfd|readthedocs/);
    const second = migrated(first.after, { replace: true });
    expect([warnings(second), second.after["doc/conf.py"]]).toEqual([[], undefined]);
  });

  test("tells which project is the package's for the pages too", () => {
    const index = page("Loom", "See the documentation at https://loom.readthedocs.io/en/latest/");
    const pageWith = (readme) => run(readme, { "doc/index.rst": index }).after["docs/src/index.md"];
    expect(pageWith("Docs: https://loomjl.readthedocs.io")).toContain("loom.readthedocs.io");
    expect(pageWith("Docs: https://loom.readthedocs.io")).toContain(`${SITE}dev/`);
  });

  test("follows a page that --replace moves", () => {
    expect(run(`${BADGE} [Use](./doc/guide/use.rst)`).after["README.md"]).toBe(`${BADGE} [Use](docs/src/guide/use.md)`);
  });

  test("is followed in that by the files beside it, and by links to the default branch", () => {
    const blob = "https://github.com/Weavers/Loom.jl/blob";
    const { after } = run("# Loom\n", {
      ".github/CONTRIBUTING.md": "[Use](../doc/guide/use.rst#x)\n",
      "NEWS.md": `${blob}/trunk/doc/guide/use.rst. ${blob}/v1/doc/guide/use.rst\n`,
    });
    expect(after).toMatchObject({
      ".github/CONTRIBUTING.md": "[Use](../docs/src/guide/use.md#x)\n",
      "NEWS.md": `${blob}/trunk/docs/src/guide/use.md. ${blob}/v1/doc/guide/use.rst\n`,
    });
  });

  test("leads to a page named index that is not the master page", () => {
    const texts = { "doc/conf.py": 'master_doc = "contents"', "doc/contents.rst": page("All", toctree("index")) };
    const { after } = run("https://loomjl.rtfd.io/en/latest/index.html#a", texts);
    expect(after["README.md"]).toBe(`${SITE}dev/index-page.html#a`);
  });
});

test("steps that run Sphinx are reported at their lines", () => {
  const result = migrated({
    ...loom,
    ".travis.yml":
      "script:\n  # make html\n  - pip install -r doc/requirements.txt\n  - make test\n  - make -C doc html\n",
    ".github/workflows/docs.yml": "- name: Run sphinx-build\n  run: python -m sphinx doc out\n",
    "doc/Makefile": "SPHINXBUILD = sphinx-build\nhtml:\n\t$(SPHINXBUILD) . out\nupload:\n\trsync out host:\n",
  });
  expect(warnings(result).sort()).toEqual(
    [".github/workflows/docs.yml:2", ".travis.yml:3", ".travis.yml:5", "doc/Makefile:1"].map(
      (at) => `${at} old-build-step`,
    ),
  );
});

test.each([
  [".github/workflows/docs.yml", "- uses: sphinx-notes/pages@v3", true],
  [".gitlab/ci/docs.yml", "image: sphinxdoc/sphinx", true],
  ["Jenkinsfile", "sh 'python3 -msphinx doc out'", true],
  [".travis.yml", "- make -C doc", true],
  ["ci/docs.yml", "- cd doc && make", true],
  [".travis.yml", "- make -C docker", false],
  [".travis.yml", "- cd docs && julia make.jl", false],
])("%s with %s runs Sphinx: %s", (path, line, isReported) => {
  expect(warnings(migrated({ ...loom, [path]: line }))).toEqual(isReported ? [`${path}:1 old-build-step`] : []);
});

test("a remote may use SSH's alias for a second account", () => {
  const { after, nextSteps } = migrated({ ...loom, ...clone("git@github.com-work:Weavers/Loom.jl.git") });
  expect(after["docs/make.jl"]).toContain('"github.com/Weavers/Loom.jl.git"');
  expect(nextSteps.at(-1)).toContain("Merge into trunk");
});

test("a file without a suffix is searched only if it is a script", () => {
  const texts = { builddoc: "#!/bin/sh\nsphinx-build doc out\n", notes: "sphinx-build was slow\n" };
  expect(warnings(migrated({ ...loom, ...texts }))).toEqual(["builddoc:2 old-build-step"]);
});
