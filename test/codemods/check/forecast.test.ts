import { expect, test } from "vitest";
import { forecast } from "../../../codemods/check/forecast.js";
import { check } from "../../../codemods/check.js";
import { memoryFiles } from "../../../src/core/files.js";

const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

const kiln = (page, code, more = {}) =>
  memoryFiles({
    "/pkg/docs/make.jl": "using Documenter, Kiln\nmakedocs(modules = [Kiln])\n",
    "/pkg/docs/src/index.md": `# Kiln\n\n${page}`,
    "/pkg/src/Kiln.jl": `module Kiln\n${code}\nend\n`,
    ...more,
  });

const FIRE = '"Fires."\nfire(hours::Int) = 1\n"Cools."\ncool() = 1';

test("the lines for the docstrings that no page shows leave nothing to find", () => {
  const page = block("@docs", "Kiln.cool");
  const { unshown, isUnshownCertain, doubts } = forecast("/pkg/docs/make.jl", kiln(page, FIRE));
  expect([unshown.map(({ line }) => line), isUnshownCertain, doubts.size]).toEqual([["Kiln.fire(::Int)"], true, 0]);
  expect(check(["/pkg"], kiln(page + block("@docs", unshown[0].line), FIRE)).diagnostics).toEqual([]);
});

test("what only Julia could tell is a doubt, and no finding", () => {
  const code = 'for name in readlines("styles.txt")\n  @eval @doc "A style." $(Symbol(name))() = 1\nend';
  const files = kiln(`[\`Kiln.raku\`](@ref)\n\n${block("@docs", "Kiln.raku")}`, code);
  const { doubts } = forecast("/pkg/docs/make.jl", files);
  expect([...doubts.keys()].sort()).toEqual(["cross_references", "docs_block", "missing_docs"]);
  expect(check(["/pkg"], files).diagnostics).toEqual([]);
});

test("the docstrings that a page shows count toward its size", () => {
  const code = Array.from({ length: 300 }, (_, n) => `"${"Fires a pot. ".repeat(50)}"\nfire${n}() = 1`).join("\n");
  const { diagnostics } = check(["/pkg"], kiln(block("@autodocs", "Modules = [Kiln]"), code));
  expect(diagnostics.map(({ rule }) => rule)).toEqual(["oversized-page"]);
});

test("a page that git ignores is still a part of the site", () => {
  const ignored = { "/pkg/.git/HEAD": "", "/pkg/.gitignore": "docs/src/b.md\n", "/pkg/docs/src/b.md": "# Bee\n" };
  expect(check(["/pkg"], kiln("[a](b.md) [Bee](@ref)\n", "", ignored)).diagnostics).toEqual([]);
});

test("a name with more entries than the limit is not judged", () => {
  const rules = (count) =>
    check(["/pkg"], kiln(block("@docs", `${"Kiln.fire\n".repeat(count)}Kiln.cool`), FIRE)).diagnostics.map(
      ({ rule }) => rule,
    );
  expect([rules(2), rules(1001)]).toEqual([["duplicate-docs"], []]);
});

test("a page without @docs or a link to a docstring is judged without reading the package", () => {
  const files = kiln("See [Kiln](@ref).\n", FIRE, { "/pkg/Project.toml": 'name = "Kiln"\n' });
  const read = [];
  const noting = { ...files, read: (path) => read.push(path) && files.read(path) };
  expect(check(["/pkg/docs/src/index.md"], noting).diagnostics).toEqual([]);
  expect(read).not.toContain("/pkg/src/Kiln.jl");
});
