import { expect, test } from "vitest";
import { sandbox } from "../../support/cli.js";

const SITE = {
  "Project.toml": 'name = "Kiln"\n',
  "README.md": "Pass --all, and see [the licence](LICENSE).\n",
  "docs/make.jl": "using Documenter\nmakedocs()\n",
  "docs/src/index.md": "# Kiln\n\nSee [Glazes](@ref).\n",
  "docs/src/glazes.md": "# Glazes\n",
};

function checked(files, words, options = {}) {
  const box = sandbox({ ...SITE, ...files }, { git: true });
  const before = box.snapshot();
  const { status, stdout } = box.run(`check ${words} --format json`, options);
  expect(box.snapshot()).toEqual(before);
  return [status, ...JSON.parse(stdout).diagnostics.map(({ file, line, rule }) => `${file}:${line} ${rule}`)];
}

test("a sound package passes, whatever its README holds", () => {
  expect(checked({}, ".")).toEqual([0]);
});

test.each([
  ["@raw html", "a".repeat(32_763), []],
  ["@raw html", "a".repeat(32_764), ["docs/src/glazes.md:3 invalid-block"]],
  ["@meta", `# ${"潮".repeat(16_400)}`, ["docs/src/glazes.md:3 invalid-block"]],
  ["julia", "a".repeat(40_000), []],
])("a block is an error past the size that Documenter takes: %# %s", (info, code, findings) => {
  const page = `# Glazes\n\n\`\`\`${info}\n${code}\n\`\`\`\n`;
  expect(checked({ "docs/src/glazes.md": page }, ".").slice(1)).toEqual(findings);
});

test("a README that is named is read as Julia would, but its links are not judged", () => {
  expect(checked({}, "README.md")).toEqual([1, "README.md:1 flag-dashes"]);
});

test("one page is judged as a part of its site, and the others are not reported", () => {
  expect(checked({ "docs/src/glazes.md": "# Glazes\n\n[Nowhere](@ref)\n" }, "docs/src/index.md")).toEqual([0]);
  expect(checked({ "docs/src/glazes.md": "# Slips\n" }, "docs/src/index.md")).toEqual([
    1,
    "docs/src/index.md:3 dangling-ref",
  ]);
});

test("an ignored page still lends its headings", () => {
  expect(checked({}, ". --ignore docs/src/glazes.md")).toEqual([0]);
});

test("standard input is judged in the place of the file that it names", () => {
  const input = "# Kiln\n\n[Glazes](@ref)\n\n[Slips](@ref)\n";
  expect(checked({}, "- --stdin-filepath docs/src/index.md", { input })).toEqual([
    1,
    "docs/src/index.md:5 dangling-ref",
  ]);
});

test("a page that cannot be read is an error, and no link is blamed for it", () => {
  expect(checked({ "docs/src/glazes.md": Buffer.from([0, 1, 2, 0, 0, 255, 0]) }, ".")).toEqual([
    2,
    "docs/src/glazes.md:1 unknown-encoding",
  ]);
});

test("Julia that cannot be scanned is reported once, and the other files are still checked", () => {
  const [status, ...found] = checked({ "src/a.jl": 'f() = 1\n"open\n', "src/b.jl": '"f() is 1."\n\nf() = 1\n' }, "src");
  expect(found).toEqual(["src/a.jl:2 julia-syntax", "src/b.jl:1 detached-docstring"]);
  expect(status).not.toBe(0);
});

test("a second folder of pages beside the site is checked only if it is given", () => {
  const draft = { "doc/guide.md": "# Guide\n\n[Nowhere](@ref)\n" };
  expect(checked(draft, ".")).toEqual([0]);
  expect(checked(draft, "doc")).toEqual([1, "doc/guide.md:3 dangling-ref"]);
});

test("the RST that a migration left behind is checked only if it is given", () => {
  const old = { "doc/index.rst": "Kiln\n====\n\nCall `fire`.\n" };
  expect(checked(old, ".")).toEqual([0]);
  expect(checked(old, "doc")).toEqual([1, "doc/index.rst:4 single-backticks"]);
});
