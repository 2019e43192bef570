import fc from "fast-check";
import { expect, test } from "vitest";
import { rejectedArguments } from "../../../../src/documenter/keywords.js";
import { findCalls } from "../../../../src/julia/calls.js";
import { scanJulia } from "../../../../src/julia/scan.js";
import { seeded } from "../../../support/fuzz.js";
import { docsProject, oldSite, upgrade } from "../../../support/old-site.js";

/** The values that each keyword may have. */
const MAKEDOCS = {
  sitename: ['"Loom"'],
  format: [
    ":html",
    ":markdown",
    "Markdown()",
    "[:html, :markdown]",
    "[:markdown, :latex]",
    "ci ? :html : :latex",
    'Documenter.HTML(edit_branch = "a", assets = ["a.png"], mathengine = MathJax())',
    "format",
  ],
  strict: ["true", "false", ":doctest", 'haskey(ENV, "CI")', "Documenter.except(:footnote)"],
  html_prettyurls: ["false"],
  html_edit_branch: ["nothing"],
  assets: ["[]", '["a.css", "b.png"]', "assets"],
  mathengine: ["MathJax()"],
  repo: ['"https://github.com/a/b/blob/{commit}{path}#{line}"', '"https://example.org/a/b/src/{commit}{path}"'],
};
const DEPLOYDOCS = {
  julia: ['"0.6"'],
  latest: ['"a"'],
  devbranch: ['"b"'],
  deps: ['Deps.pip("mkdocs")'],
  target: ['"site"'],
};
const HEAD =
  'using Documenter, DocumenterMarkdown\nassets = ["c.svg", "d.js"]\nformat = Documenter.HTML(prettyurls = true)\n';

function argumentList(table) {
  const chosen = fc.record(
    Object.fromEntries(Object.entries(table).map(([name, values]) => [name, fc.constantFrom(...values)])),
    { requiredKeys: [] },
  );
  const pairs = chosen.chain((values) =>
    fc.shuffledSubarray(Object.entries(values), { minLength: Object.keys(values).length }),
  );
  const layout = fc.constantFrom(
    ["", ", ", ""],
    ["; ", ", ", ""],
    ["\n  ", ", # kept\n  ", "\n"],
    ["", ",\n  ", " # kept\n"],
  );
  return fc
    .tuple(pairs, layout)
    .map(([all, [head, gap, tail]]) => head + all.map((pair) => pair.join(" = ")).join(gap) + tail);
}

test("any mix of old settings leaves none, keeps every comment, and is done in one run", () => {
  const bounds = fc.constantFrom("0.19", "0.22", "0.27", undefined);
  const property = fc.property(argumentList(MAKEDOCS), argumentList(DEPLOYDOCS), bounds, (build, deploy, bound) => {
    const script = `${HEAD}makedocs(${build})\ndeploydocs(${deploy})\n`;
    const { after, diagnostics } = upgrade(
      oldSite({ "docs/make.jl": script, "docs/Project.toml": docsProject(bound) }),
    );
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    const source = scanJulia(after["docs/make.jl"], "/make.jl");
    const calls = findCalls(source);
    expect(calls.flatMap((call) => rejectedArguments(source, call).map(({ message }) => message))).toEqual([]);
    for (const call of calls) {
      const keywords = call.arguments.flatMap(({ keyword }) => keyword ?? []);
      expect(keywords).toEqual([...new Set(keywords)]);
    }
    expect(source.text.split("# kept").length).toBe(script.split("# kept").length);
    expect(upgrade(after).changes).toEqual([]);
  });
  fc.assert(property, seeded(60));
}, 120_000);
