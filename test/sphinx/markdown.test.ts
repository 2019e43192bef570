import { describe, expect, test } from "vitest";
import { rst2md } from "../../codemods/rst2md.js";
import { diagnosticLines, findFixtures, fixturePath, readFixture, savedForms } from "../support/fixtures.js";
import { migrated, page, runOn, toctree } from "../support/package.js";

const convert = (texts) => runOn(texts, (files) => rst2md(["/Pkg/doc"], files, { outDir: "/Pkg/site" }));

// READER/doc is a manual, READER/site its pages and READER/diagnostics.txt its warnings. `vitest -u` writes them anew.
describe.each(["myst", "recommonmark"])("a manual for %s", (reader) => {
  const folder = `markdown-pages/${reader}`;
  const saved = (save) =>
    Object.fromEntries(
      findFixtures(`${folder}/doc`, /\.\w+$/).map((name) => [name.slice(folder.length + 1), save(readFixture(name))]),
    );
  const pagesOf = ({ after }) => Object.entries(after).filter(([name]) => /^site\/.*\.md$/.test(name));

  test("gives its golden files", async () => {
    const result = convert(saved(savedForms.LF));
    expect(pagesOf(result).length).toBeGreaterThan(1);
    for (const [name, text] of pagesOf(result)) await expect(text).toMatchFileSnapshot(fixturePath(folder, name));
    const warnings = result.diagnostics.filter(({ severity }) => severity !== "note");
    const lines = warnings.map((each) => `${each.file.slice("/Pkg/".length)}:${diagnosticLines([each])}`);
    await expect(lines.join("")).toMatchFileSnapshot(fixturePath(folder, "diagnostics.txt"));
  });

  test.each(Object.entries(savedForms).slice(1))("gives the same with %s", (_, save) => {
    expect(pagesOf(convert(saved(save)))).toEqual(pagesOf(convert(saved(savedForms.LF))));
  });
});

const CONF = 'extensions = ["myst_parser"]\n';
const converted = (text, conf = "") => convert({ "doc/conf.py": CONF + conf, "doc/index.md": text });

describe("MyST", () => {
  test("reads dollars as maths only where conf.py does", () => {
    expect(converted("# A\n\n$x$\n").after["site/index.md"]).toBe("# A\n\n\\$x\\$\n");
    expect(converted("# A\n\n$x$\n", 'myst_enable_extensions = ["dollarmath"]').after["site/index.md"]).toBe(
      "# A\n\n``x``\n",
    );
  });

  test("knows the substitutions of RST", () => {
    expect(converted("# A\n\n{sub-ref}`version`\n", 'version = "1.2"').after["site/index.md"]).toBe("# A\n\n1.2\n");
  });

  test.each([
    ["a setting", "{{ env.config.release }}", 'release = "1.2"\nmyst_enable_extensions = ["substitution"]', "1.2"],
    [
      "a scheme",
      "[it](doi:10.1/a)",
      'myst_url_schemes = {"doi": "https://doi.org/{{path}}"}',
      "[it](https://doi.org/10.1/a)",
    ],
    [
      "a scheme with a title",
      "<gh:12>",
      'myst_url_schemes = {"gh": {"url": "https://example.org/{{path}}", "title": "Issue {{path}}"}}',
      "[Issue 12](https://example.org/12)",
    ],
    ["a span", "A [*red* word]{.red}.", 'myst_enable_extensions = ["attrs_inline"]', "A *red* word."],
    ["no link in an SSH address", "git@example.org", "", "git@example.org"],
    ["a link without text to a heading", "[](#cold-water)\n\n## Cold water", "", "[Cold water](@ref Cold-water)"],
    ["a link to an entry", "[it](grow)\n\n```{function} grow(x)\n```", "", "[it](@ref grow)"],
    ["a link to a repeated heading", "[it](#use-1)\n\n## Use\n\n(second)=\n## Use", "", "[it](@ref second)"],
    [
      "a figure in Markdown",
      "{ref}`blade`\n\n:::{figure-md} blade\n![](https://example.org/a.png)\n\nA blade\n:::",
      "",
      "[A blade](index.md#blade)",
    ],
  ])("reads %s", (_, text, conf, line) => {
    const { after, findings } = converted(`# A\n\n${text}\n`, conf);
    expect(after["site/index.md"].split("\n")[2]).toBe(line);
    expect(findings).toEqual([]);
  });

  test("takes a page's extensions from its front matter", () => {
    const text = "---\nmyst:\n  enable_extensions: [dollarmath]\n---\n# A\n\n$x$\n";
    expect(converted(text).after["site/index.md"]).toBe("# A\n\n``x``\n");
  });

  test("refuses a page or an include that is too long for remark", () => {
    const long = "- a\n".repeat(20_001);
    expect(converted(long).findings).toEqual(["doc/index.md:1 limit-exceeded"]);
    const including = { "doc/conf.py": CONF, "doc/index.md": "```{include} a.txt\n```\n", "doc/a.txt": long };
    expect(convert(including).findings).toEqual(["doc/a.txt:1 limit-exceeded"]);
  });

  test("tells apart anchors that differ in punctuation alone", () => {
    const { after } = converted('# A\n\n<a id="grow">One</a>\n\n<a id="grow!">Two</a>\n\n[1](#grow) [2](#grow!)\n');
    const [, one, two] = /\[1\]\((.*?)\) \[2\]\((.*?)\)/.exec(after["site/index.md"]);
    const textAt = (url) => after["site/index.md"].split(`id="${url.split("#")[1]}"`)[1].match(/One|Two/)[0];
    expect([one, two].map(textAt)).toEqual(["One", "Two"]);
  });

  test("reports at the true line, inside directives too", () => {
    const text = "---\na: 1\n---\n# A\n\n- ````{note}\n  :class: x\n\n  ```{tip}\n  {ref}`gone`\n  ```\n  ````\n";
    expect(converted(text).findings).toEqual(["doc/index.md:10 unresolved-reference"]);
  });

  test("ends a substitution that holds itself, and an include of itself", () => {
    const conf = 'myst_enable_extensions = ["substitution"]\nmyst_substitutions = {"a": "x {{ a }}"}';
    const { findings } = converted("# A\n\nSo {{ a }}.\n\n```{include} index.md\n```\n", conf);
    expect(findings).toEqual(["doc/index.md:3 unknown-substitution", "doc/index.md:5 missing-include"]);
  });

  test("reports front matter that is not YAML, and keeps prose between two rules", () => {
    expect(converted("---\na: [\n---\n# A\n").findings).toEqual(["doc/index.md:1 malformed-definition"]);
    expect(converted("---\nJust prose\n\n---\n").after["site/index.md"]).toContain("Just prose");
  });

  test("keeps the text of a fence or a formula that is never closed", () => {
    expect(converted("# A\n\n:::{note}\nOpen\n").after["site/index.md"]).toBe("# A\n\n!!! note\n    Open\n");
    expect(converted("# A\n\n$$ open\n\nAfter\n").after["site/index.md"]).toBe("# A\n\n\\$\\$ open\n\nAfter\n");
  });
});

describe("migrate", () => {
  test("orders the sidebar by the list that recommonmark took for a toctree", () => {
    const conf = `extensions = ["recommonmark"]
def setup(app):
    app.add_config_value("recommonmark_config", {"auto_toc_tree_section": "Contents"}, True)
    app.add_transform(AutoStructify)
`;
    const index = "# Kelp\n\n* [Also](a.md)\n\n## Contents\n\n* [Last](z.md)\n* [First](a.md)\n";
    const { after } = migrated({
      "doc/conf.py": conf,
      "doc/index.md": index,
      "doc/a.md": "# A\n\nText.\n",
      "doc/z.md": "# Z\n\nText.\n",
    });
    expect(after["docs/make.jl"]).toMatch(/"Last" => "z.md",\s+"First" => "a.md",\s+\]/);
  });

  const root = "# Kelp\n\n```{toctree}\nsetup\n```\n";

  test("takes a Markdown page for the root, and moves it", () => {
    const { after } = migrated(
      { "doc/conf.py": CONF, "doc/index.md": root, "doc/setup.md": "# Setup\n" },
      { replace: true },
    );
    expect(after["docs/src/index.md"]).toContain('Pages = ["setup.md"]');
    expect(after["docs/make.jl"]).toContain('"setup.md"');
    expect(Object.keys(after).filter((name) => name.startsWith("doc/"))).toEqual([]);
  });

  test.each([true, false])("converts a manual that lies in docs/src once (replace: %s)", (replace) => {
    const manual = {
      "docs/src/conf.py": CONF,
      "docs/src/index.rst": page("Kelp", toctree("setup")),
      "docs/src/setup.md": "# Setup\n\n{math}`x`\n",
    };
    const { after } = migrated(manual, { replace });
    expect(after["docs/src/setup.md"]).toBe("# Setup\n\n``x``\n");
    expect(migrated(after, { replace }).after).toEqual(after);
  });
});

test("rst2md without a folder for the results leaves Markdown as it is", () => {
  const texts = {
    "doc/conf.py": CONF,
    "doc/index.rst": page("Kelp", toctree("setup")),
    "doc/setup.md": "# Setup\n\n``x``\n",
  };
  const { changes } = runOn(texts, (files) => rst2md(["/Pkg/doc"], files));
  expect(changes.map(({ path }) => path)).toEqual(["/Pkg/doc/index.md"]);
});
