import { expect, test } from "vitest";
import { memoryFiles } from "../../src/core/files.js";
import { readConfig } from "../../src/sphinx/config.js";
import { sphinxGlob } from "../../src/sphinx/patterns.js";

function read(source) {
  const warnings = [];
  const config = readConfig("/doc", memoryFiles({ "/doc/conf.py": source }), (rule, at) =>
    warnings.push(`${at.line} ${rule}`),
  );
  return { ...config, warnings };
}

test("literals are read, between statements of Python 2", () => {
  const config = read(String.raw`import os
print "building"
name = u'Tid\xe9s'  # a comment
project = name + ".jl"
try:
    import theme
except ImportError, error:
    pass
exclude_patterns = ['a',
                    "b" 'c']
exclude_patterns += ['d']
exclude_patterns.append('e')
source_suffix = {'.txt': 'restructuredtext', '.md': 'markdown'}
latex_elements = {}
latex_elements['preamble'] = r'\newcommand{\R}{x}'
smartquotes = False
`);
  expect(config).toMatchObject({
    project: "Tidés.jl",
    excludePatterns: ["_build", "**/_sources", "a", "bc", "d", "e"],
    sourceSuffixes: [".rst", ".rest", ".txt"],
    latexPreamble: "\\newcommand{\\R}{x}",
    smartDashes: false,
    warnings: [],
  });
});

test("a computed setting that would change the pages is reported, not run", () => {
  const config = read("version = open('VERSION').read()\nrst_epilog = '|v| %s' % version\n");
  expect(config).toMatchObject({ version: undefined, epilog: undefined, warnings: ["2 computed-setting"] });
});

test("a value that doubles without end is given up", () => {
  expect(read(`project = "ab"\n${"project = project + project\n".repeat(64)}`).project).toBeUndefined();
});

test.each([
  ["*.rst", "a.rst", true],
  ["*.rst", "d/a.rst", false],
  ["**/old", "a/b/old", true],
  ["ch[!1]?", "ch2x", true],
  ["a+(b)", "a+(b)", true],
  ["[z-a]", "b", false],
])("the pattern %s on %s", (pattern, name, matches) => {
  expect(sphinxGlob(pattern).test(name)).toBe(matches);
});
