import { expect, test } from "vitest";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { scanJulia } from "../../src/julia/scan.js";
import { findFixtures, fixturePath, readFixture } from "../support/fixtures.js";
import { describeJulia } from "../support/julia.js";

/** The other goldens hold syntax, names or packages that today's Julia lacks, or code that docile warns of. */
const VALID_TODAY = [
  "doc-arrow/gaps",
  "doc-arrow/indentation",
  "doc-arrow/valid-today",
  "doc-aside/forms",
  "doc-control-character/tex",
  "doc-escape/rejected",
  "doc-in-doubt/fields",
  "doc-interpolation/unpaired",
  "doc-macro/next-line",
  "doc-object/names",
  "doc-prefix/qualified",
  "doc-prefix/raw",
  "docile-arguments/manual",
  "rst-docstring/plain-strings",
  "rst-docstring/reported",
  "rst-docstring/signatures",
].map((name) => `docile/${name}.after.jl`);

/** Prints a line for each file: "error", or the text of each docstring in hexadecimal. */
const PRINT_DOCSTRINGS = `
function texts(mod)
    own = [join(doc.text) for multi in values(Docs.meta(mod)) for doc in values(multi.docs)]
    inner = [getfield(mod, name) for name in names(mod; all = true) if isdefined(mod, name)]
    reduce(vcat, [texts(m) for m in inner if m isa Module && m !== mod && parentmodule(m) === mod]; init = own)
end
for path in ARGS
    mod = Module()
    loads = try Base.include(mod, path); true catch; false end
    println(loads ? join(bytes2hex.(codeunits.(Base.invokelatest(texts, mod))), " ") : "error")
end`;

describeJulia("docile's goldens", (julia) => {
  const load = (names) => julia.run(["-e", PRINT_DOCSTRINGS, ...names.map((name) => fixturePath(name))]).split("\n");

  test("attach the text that docile meant to write", () => {
    const goldens = findFixtures("docile", /\.after\.jl$/);
    const lines = load(goldens);
    expect(goldens.filter((_, index) => lines[index] !== "error")).toEqual(VALID_TODAY);
    for (const name of VALID_TODAY) {
      const attached = lines[goldens.indexOf(name)].split(" ").map((hex) => Buffer.from(hex, "hex").toString());
      const meant = findDocstrings(scanJulia(readFixture(name), name))
        .filter(
          ({ detached, value, target }) => !detached && value?.interpolations.length === 0 && target.kind !== "field",
        )
        // Julia keeps the tree of a `doc"..."` string, and not its text.
        .filter(({ literal }) => literal.prefix !== "doc")
        .map(({ value }) => value.text);
      expect(attached, name).toEqual(expect.arrayContaining(meant));
    }
  }, 120_000);

  test("are right to leave alone the code that Julia cannot document", () => {
    const name = "docile/doc-left-alone/undocumentable.unchanged.jl";
    const arrows = findDocstrings(scanJulia(readFixture(name), name)).filter(({ form }) => form === "arrow");
    const objects = arrows.map(({ object }) => readFixture(name).slice(object[0].start, object.at(-1).end));
    const code = String.raw`for object in ARGS
      println(try include_string(Module(), "\"Text.\"\n" * object); "loads" catch e; occursin("cannot document", sprint(showerror, e)) end)
    end`;
    expect(objects).toHaveLength(9);
    expect(
      julia
        .run(["-e", code, ...objects])
        .trim()
        .split("\n"),
    ).toEqual(objects.map(() => "true"));
  }, 120_000);
});
