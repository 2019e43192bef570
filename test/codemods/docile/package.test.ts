import { expect, test } from "vitest";
import { docile } from "../../../codemods/docile.js";
import { memoryFiles } from "../../../src/core/files.js";
import { sandbox } from "../../support/cli.js";

const MAIN = 'module P\nusing Docile\ninclude("f.jl")\nend\n';
const BARE_MAIN = MAIN.replace("using Docile\n", "");
const PACKAGE = {
  REQUIRE: "julia 0.3\nDocile 0.4 # docs\nDocileExtras\n",
  "src/P.jl": MAIN,
  "src/f.jl": '@doc "F." ->\nf() = 1\n',
};

function run(paths, texts, options) {
  const files = memoryFiles(Object.fromEntries(Object.entries(texts).map(([name, text]) => [`/P/${name}`, text])));
  const { changes, diagnostics } = docile(
    paths.map((path) => `/P/${path}`),
    files,
    options,
  );
  return {
    changed: Object.fromEntries(changes.map(({ path, text }) => [path.slice(3), text])),
    found: diagnostics
      .filter(({ severity }) => severity !== "note")
      .map((d) => `${d.file.slice(3)}:${d.line} ${d.rule}`)
      .sort(),
  };
}

test("the set-up and the entry in REQUIRE go with the last legacy docstring", () => {
  expect(run(["src"], PACKAGE)).toEqual({
    changed: { REQUIRE: "julia 0.3\nDocileExtras\n", "src/P.jl": BARE_MAIN, "src/f.jl": '"F."\nf() = 1\n' },
    found: [],
  });
});

test("they stay while a file that is not rewritten needs them", () => {
  const found = ["REQUIRE:2 docile-in-use", "src/P.jl:2 docile-in-use"];
  expect(run(["src/P.jl"], PACKAGE)).toEqual({ changed: {}, found });
  expect(run(["src"], PACKAGE, { disable: ["doc-arrow"] })).toEqual({ changed: {}, found });
});

test("they stay while an included file calls Docile", () => {
  expect(run(["src"], { ...PACKAGE, "src/f.jl": "f() = Docile.metadata(P)\n" })).toEqual({
    changed: {},
    found: ["REQUIRE:2 docile-in-use", "src/P.jl:2 docile-in-use", "src/f.jl:1 docile-in-use"],
  });
});

test.each(["using Docile\n", "using Docile, Docile.Interface\n"])("a script with %j keeps only REQUIRE", (script) => {
  const { changed, found } = run(["src"], { ...PACKAGE, "docs/build.jl": script });
  expect(changed["src/P.jl"]).toBe(BARE_MAIN);
  expect(changed).not.toHaveProperty("REQUIRE");
  expect(found).toEqual(["REQUIRE:2 docile-in-use"]);
});

test("a file that cannot be scanned is an error, keeps Docile, and does not stop the others", () => {
  const { changed, found } = run(["src"], { ...PACKAGE, "src/broken.jl": '\n@doc "open ->\ng() = 1\n' });
  expect(Object.keys(changed)).toEqual(["src/f.jl"]);
  expect(found).toContain("src/broken.jl:2 julia-syntax");
});

test("test/REQUIRE is seen to as well, with its line ends", () => {
  const { changed } = run(["src"], { ...PACKAGE, "test/REQUIRE": "FactCheck\r\n@unix Docile\r\nCompat\r\n" });
  expect(changed["test/REQUIRE"]).toBe("FactCheck\r\nCompat\r\n");
});

test("each of two packages is judged on its own", () => {
  const within = (folder, texts) => Object.entries(texts).map(([name, text]) => [`${folder}/${name}`, text]);
  const texts = [...within("A", PACKAGE), ...within("B", { ...PACKAGE, "src/f.jl": "Docile.f()\n" })];
  const { changed } = run(["A", "B"], Object.fromEntries(texts));
  expect(Object.keys(changed).sort()).toEqual(["A/REQUIRE", "A/src/P.jl", "A/src/f.jl"]);
});

test("what the main file imports counts in the files that it includes", () => {
  const { changed } = run(["src/f.jl", "src/g.jl"], {
    "src/P.jl": "using Markdown\nimport Base.show\n",
    "src/f.jl": '@doc doc"F."\nf() = 1\n',
    "src/g.jl": '@doc* "G." ->\nshow(x) = 1\n',
  });
  expect(changed).toEqual({ "src/g.jl": '"G."\nshow\nshow(x) = 1\n' });
});

test("a docstring that is the path of a file stood for its text", () => {
  const texts = { ...PACKAGE, "src/f.jl": '"../f.md"\nf() = 1\n"g.md"\ng() = 1\n', "f.md": "F." };
  expect(run(["src"], texts).changed["src/f.jl"]).toBe(
    '@doc read(joinpath(@__DIR__, "../f.md"), String)\nf() = 1\n"g.md"\ng() = 1\n',
  );
});

test("the command keeps a file's encoding, and a second run has nothing to do", () => {
  const box = sandbox({ ...PACKAGE, "src/f.jl": Buffer.from('doc"Bézout $x$"\nf() = 1\n', "latin1") });
  expect(box.run("docile src --check").status).toBe(1);
  expect(box.run("docile src --escape").status).toBe(0);
  expect(box.bytes("src/f.jl").toString("latin1")).toBe('"Bézout \\$x\\$"\nf() = 1\n');
  expect(box.read("REQUIRE")).toBe("julia 0.3\nDocileExtras\n");
  expect(box.run("docile src --check").status).toBe(0);
}, 60_000);

test("the command exits with 2 on a file that cannot be scanned", () => {
  const box = sandbox({ "a.jl": 'f() = "open\n', "b.jl": PACKAGE["src/f.jl"] });
  const { status, stderr } = box.run("docile .");
  expect(status).toBe(2);
  expect(stderr).toContain("a.jl:1:7: error [julia-syntax] this string is never closed");
  expect(box.read("b.jl")).toBe('"F."\nf() = 1\n');
}, 60_000);

test.each([
  ["using Lexicon\n", [1]],
  ["x = 1\nusing Compat,\n  Lexicon\n", [3]],
  ["import Lexicon: save\n", [1]],
  ['if VERSION < v"0.4-"\n  using Lexicon.Elements\nend\n', [2]],
  ['using Lexicons # not Lexicon\ns = "using Lexicon"\n', []],
])("Lexicon stays, with a warning where it is loaded: %j", (text, lines) => {
  expect(run(["src"], { "src/P.jl": text })).toEqual({
    changed: {},
    found: lines.map((line) => `src/P.jl:${line} lexicon-in-use`),
  });
});

test("a site's own Project.toml does not part its scripts from the package", () => {
  const texts = {
    REQUIRE: "Docile\n",
    "src/P.jl": BARE_MAIN,
    "docs/Project.toml": "[deps]\n",
    "docs/src/index.md": "# P\n",
    "docs/build.jl": "using Docile\nbuild()\n",
  };
  expect(run(["docs"], texts).changed).toEqual({ "docs/build.jl": "build()\n", REQUIRE: "" });
});
