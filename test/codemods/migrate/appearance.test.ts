import { describe, expect, test } from "vitest";
import { migrated, page, toctree } from "../../support/package.js";

const warnings = ({ findings, diagnostics }) => findings.filter((_, at) => diagnostics[at].severity !== "note");
const withConf = (conf, texts = {}) =>
  migrated({ "doc/conf.py": `project = "Kelp"\n${conf}`, "doc/index.rst": page("Kelp"), ...texts }, { replace: true });
const below = ({ after }, folder) =>
  Object.keys(after)
    .flatMap((path) => (path.startsWith(folder) ? path.slice(folder.length) : []))
    .sort();

describe("conf.py", () => {
  test("gives the logo, the favicon and the styles, with what they use, and their originals go", () => {
    const result = withConf(
      `html_static_path = ["art"]\nhtml_logo = "art/K.SVG"\nhtml_favicon = "tab.png"
html_css_files = [("site.css", {"media": "all"}), "//cdn.example/a.css"]
def setup(app):\n    app.add_css_file("print/site.css")`,
      {
        "doc/art/K.SVG": "<svg/>",
        "doc/art/tab.png": "PNG",
        "doc/art/site.css": '/* url(old.png) */ h1 { background: url("img/leaf.png?v=2") }',
        "doc/art/img/leaf.png": "PNG",
        "doc/art/print/site.css": "p { color: black }",
      },
    );
    expect(warnings(result)).toEqual([]);
    expect(below(result, "docs/src/assets/")).toEqual([
      "favicon.png",
      "img/leaf.png",
      "logo.svg",
      "old-anchors.js",
      "site-2.css",
      "site.css",
    ]);
    expect(below(result, "doc/")).toEqual([]);
    expect(result.after["docs/make.jl"].replace(/\s+/g, " ")).toContain(
      'asset("assets/favicon.png"; class = :ico, islocal = true), "assets/site.css", asset("https://cdn.example/a.css"; class = :css), "assets/site-2.css",',
    );
  });

  test.each([
    ['author = "A $b"\ncopyright = "2024, " + author + "."', String.raw`footer = "© 2024, A \\\$b. Powered by`],
    ['copyright = ["2020 A", "Copyright 2021 B"]', 'footer = "© 2020 A; Copyright 2021 B.'],
    ['html_title = "The Kelp Handbook"', 'sitename = "The Kelp Handbook"'],
    ['html_title = "Kelp v1.2 documentation"', 'sitename = "Kelp"'],
    ['language = "zh_CN"', 'lang = "zh-CN"'],
  ])("carries over %s", (conf, line) => {
    expect(withConf(conf).after["docs/make.jl"]).toContain(line);
  });

  test("keeps a hidden copyright hidden, and puts extra files at the root", () => {
    const { after } = withConf('copyright = "A"\nhtml_show_copyright = False\nhtml_extra_path = ["extra"]', {
      "doc/extra/robots.txt": "x",
    });
    expect(after["docs/make.jl"]).not.toContain("footer");
    expect(after["docs/src/robots.txt"]).toBe("x");
  });

  test.each([
    'html_logo = "gone.png"',
    'html_logo = "https://example.org/logo.png"',
    "copyright = make_notice()",
    'html_css_files = ["theme.css"]',
    'html_js_files = ["menu.js"]',
    'html_additional_pages = {"download": "download.html"}',
    'html_theme_options = {"announcement": "New!", "navigation_depth": 2}',
    'app.add_js_file("menu.js")',
  ])("reports %s at its line", (conf) => {
    const result = withConf(conf, { "doc/_static/theme.css": ".wy-nav-content { max-width: none }" });
    expect(warnings(result)).toEqual(["doc/conf.py:2 setting-left-out"]);
    expect(below(result, "doc/")).toEqual(["_static/theme.css"]);
  });

  test("carries a style sheet that has the author's own rules among those for the theme", () => {
    const sheets = {
      "doc/_static/mixed.css": "@media print { .wy-nav { top: 0 } }\nimg.wide { width: 100% }",
      "doc/_static/own.css": "/* Not for .wy-nav { */ .red { color: red }",
    };
    const result = withConf('html_css_files = ["mixed.css", "own.css"]', sheets);
    expect(result.after["docs/make.jl"]).toMatch(/"assets\/mixed.css",\s+"assets\/own.css"/);
    expect(result.diagnostics).toMatchObject([{ message: expect.stringContaining("mixed.css is in the site, but") }]);
    expect(withConf('html_style = "mixed.css"', sheets).after["docs/make.jl"]).not.toContain("mixed.css");
  });

  test("leaves a template and a logo that Documenter cannot use, with warnings", () => {
    const result = withConf('templates_path = ["_t"]\nhtml_logo = "k.pdf"', {
      "doc/_t/layout.html": "",
      "doc/k.pdf": "",
    });
    expect(warnings(result)).toEqual(["doc/_t/layout.html:1 setting-left-out", "doc/k.pdf:1 setting-left-out"]);
    expect(below(result, "doc/")).toEqual(["_t/layout.html", "k.pdf"]);
  });

  test("only notes the theme", () => {
    const { findings } = withConf('html_theme = "furo"\nhtml_js_files = []\nhtml_static_path = ["_static"]');
    expect(findings).toEqual(["doc/conf.py:2 theme-replaced"]);
  });
});

describe("the sidebar", () => {
  const leaves = { "doc/a.rst": page("A", "Text."), "doc/b.rst": page("B", "Text."), "doc/c.rst": page("C", "Text.") };
  const sidebar = (index, texts = {}) =>
    /"index\.md",(.*)\],\n\)/s
      .exec(migrated({ ...leaves, "doc/index.rst": page("Top", ...index), ...texts }).after["docs/make.jl"])[1]
      .replace(/\s+/g, " ")
      .trim();

  test("makes a group of a section with several toctrees, unless it has them all", () => {
    const reference = ["Reference\n---------", toctree("b"), "Then:", toctree("c")];
    expect(sidebar(["Start\n-----", toctree("a"), ...reference])).toBe(
      '"Start" => [ "a.md", ], "Reference" => [ "b.md", "c.md", ],',
    );
    expect(sidebar([...reference, toctree("a")])).toBe('"b.md", "c.md", "a.md",');
  });

  test("never repeats a group's name as its first entry", () => {
    expect(sidebar([toctree("a")], { "doc/a.rst": page("A", "Text.", toctree("b", "c")) })).toBe(
      '"A" => [ "Overview" => "a.md", "b.md", "c.md", ],',
    );
    expect(sidebar([toctree(":caption: A", "a"), toctree(":caption: b", "b", "c")])).toBe(
      '"a.md", "b" => [ "Overview" => "b.md", "c.md", ],',
    );
  });

  test("hides an empty page, and a group that has no other", () => {
    expect(sidebar([toctree("a", "b"), toctree(":caption: Later", "c")], { "doc/c.rst": ".. to do\n" })).toBe(
      '"a.md", "b.md", hide("c" => "c.md"),',
    );
  });
});
