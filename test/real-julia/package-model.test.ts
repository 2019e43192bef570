import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { memoryFiles } from "../../src/core/files.js";
import { lazy } from "../../src/core/lazy.js";
import { describe as docsLine } from "../../src/documenter/docs-line.js";
import { findDocs, readReference } from "../../src/documenter/docs-lookup.js";
import { Packages } from "../../src/julia/package/packages.js";
import { describeJulia } from "../support/julia.js";

const SCRIPT = fileURLToPath(new URL("docs-meta.jl", import.meta.url));
const NAMES =
  `Base64 Dates Distributed Downloads FileWatching InteractiveUtils LibGit2 LinearAlgebra Logging Markdown Mmap
  Pkg Printf Profile REPL Random SHA Serialization SharedArrays Sockets Statistics TOML Tar Test UUIDs Unicode`.split(
    /\s+/,
  );

function modelOf(root) {
  const paths = readdirSync(root, { recursive: true }).filter((path) => /^(?:src.*\.jl|Project.toml)$/.test(path));
  const texts = paths.map((path) => [`/P/${path}`, readFileSync(join(root, path), "utf8")]);
  const packages = new Packages(memoryFiles(Object.fromEntries(texts)));
  return packages.model(packages.around("/P"));
}

const placeOf = ({ source, docstring }) =>
  `${basename(source.file)}:${source.text.slice(0, docstring.start).split("\n").length}`;

describeJulia("the package model and Docs.meta", (julia) => {
  const compared = lazy(() => {
    const rows = julia
      .run(["--compile=min", SCRIPT, "meta", ...NAMES])
      .trim()
      .split("\n")
      .map((line) => line.split("\t"));
    return NAMES.map((name) => {
      const [[, root], ...entries] = rows.filter(([owner]) => owner === name);
      const model = modelOf(root);
      const real = entries.map(([, module, owner, bare, place]) => {
        const isIt = (filed) => filed.module === module && placeOf(filed) === place;
        return { module, owner, bare, place, filed: model.docstringsNamed(bare).find(isIt) };
      });
      return { name, model, real };
    });
  });
  const label = (name, filed) => `${name}: ${filed.binding.name} at ${placeOf(filed)}`;

  test("each docstring is found or marked unknown, and 95% are found", { timeout: 300_000 }, () => {
    const missed = compared().flatMap(({ model, real }) =>
      real.filter(
        ({ filed, module, owner, bare }) =>
          !filed && !model.mayHideDocstring({ module: owner, name: bare, isOwn: true }, [module]),
      ),
    );
    expect(missed).toEqual([]);
    const all = compared().flatMap(({ real }) => real);
    const sure = all.filter(({ filed }) => filed?.isCertain);
    console.log(`Julia ${julia.version}: the model is sure of ${sure.length} of ${all.length} docstrings`);
    expect(sure.length / all.length).toBeGreaterThan(0.95);
  });

  test("none is invented", { timeout: 300_000 }, () => {
    const invented = compared().flatMap(({ name, model, real }) =>
      model.docstrings
        .filter(
          (filed) =>
            filed.isCertain &&
            model.modules.includes(filed.module) &&
            !real.some(
              (each) => each.filed === filed || (each.bare === filed.binding.name && each.place === placeOf(filed)),
            ),
        )
        .map((filed) => label(name, filed)),
    );
    expect(invented).toEqual([]);
  });

  test("a binding that the model is sure of has the same owner", { timeout: 300_000 }, () => {
    const wrong = compared().flatMap(({ name, model, real }) =>
      real
        .filter(({ filed, owner }) => {
          if (!filed || filed.binding.via || filed.category === "module") return false;
          return filed.binding.isOwn ? filed.binding.module !== owner : model.modules.includes(owner);
        })
        .map(({ filed, owner }) => `${label(name, filed)} belongs to ${owner}`),
    );
    expect(wrong).toEqual([]);
  });

  test("the @docs line of a docstring has its signature, and the model finds it by that line", {
    timeout: 300_000,
  }, () => {
    const lines = compared().flatMap(({ name, model, real }) =>
      real.flatMap(({ filed }) => (filed?.isCertain ? { name, model, filed, line: docsLine(model, filed) } : [])),
    );
    const input = lines.map(({ name, line }) => `${name}\t${line}\n`).join("");
    const places = julia.run(["--compile=min", SCRIPT, "lines", ...NAMES], { input }).split("\n");
    const wrong = lines.map(({ filed, line }, index) =>
      places[index].split(" ").includes(placeOf(filed)) ? "" : `${line}: ${places[index]}`,
    );
    expect(wrong.filter(Boolean)).toEqual([]);
    const lost = lines.filter(
      ({ model, filed, line }) => !findDocs(model, readReference(model, "Main", line), []).shown.includes(filed),
    );
    expect(lost.map(({ line }) => line)).toEqual([]);
  });

  const rowsOf = (question) =>
    julia
      .run(["--compile=min", SCRIPT, question, ...NAMES])
      .trim()
      .split("\n")
      .map((line) => line.split("\t"));
  const modelNamed = (name) => compared().find((each) => each.name === name).model;
  const contradicts = (said, real) => said !== "unknown" && said !== real;

  test("no name that Julia has is called undefined, and none is wrongly called exported", { timeout: 300_000 }, () => {
    const rows = rowsOf("names").filter(([name, module]) => modelNamed(name).modules.includes(module));
    const wrong = rows.filter(([name, module, bare, isExported]) => {
      const model = modelNamed(name);
      return model.meaning(module, [bare]).defined === "no" || contradicts(model.isExported(module, bare), isExported);
    });
    expect(rows.length).toBeGreaterThan(4000);
    expect(wrong.map((row) => row.join(" "))).toEqual([]);
  });

  test("where the model is sure that one signature is within another, or is not, Julia agrees", {
    timeout: 300_000,
  }, () => {
    const judged = rowsOf("subtypes").flatMap(([name, bare, first, second, real]) => {
      const model = modelNamed(name);
      const [a, b] = [first, second].map((place) =>
        model.docstringsNamed(bare).filter((filed) => placeOf(filed) === place),
      );
      if (a.length !== 1 || b.length !== 1 || a[0] === b[0] || !a[0].isCertain || !b[0].isCertain) return [];
      return {
        said: model.isSubsignature(a[0].signature, b[0].signature),
        real,
        lines: [a, b].map(([filed]) => docsLine(model, filed)).join(" <: "),
      };
    });
    expect(judged.filter(({ said }) => said !== "unknown").length / judged.length).toBeGreaterThan(0.8);
    expect(
      judged.filter(({ said, real }) => contradicts(said, real)).map(({ said, lines }) => `${said} ${lines}`),
    ).toEqual([]);
  });
});
