import { expect, test } from "vitest";
import { SiteKatex } from "../../../codemods/migrate/maths.js";
import { migrate } from "../../../codemods/migrate.js";
import { memoryFiles } from "../../../src/core/files.js";
import { formulaMacros, typeset } from "../../../src/markdown/formula.js";

test.each(
  String.raw`\ensuremath{a} a\xspace \hdots \dddot{x} \ddddot{x} \text{\emph{a}} \textsl{a} \mathbfit{x} \strut \mspace{2mu}a
  \idotsint \iiiint \overparen{ab} \underparen{ab} \nicefrac{1}{2} \displaylines{a\\b}`.split(/\s+/),
)("Documenter's KaTeX lacks %s, and typesets it with the site's macros", (tex) => {
  const katex = new SiteKatex();
  expect(typeset(tex, true)).toHaveProperty("fault");
  expect(katex.faultOf(tex, true, {})).toBeUndefined();
  expect(typeset(tex, true, formulaMacros(katex.macros))).toHaveProperty("mathml");
});

test("a stand-in is added only for its whole name", () => {
  const katex = new SiteKatex();
  katex.faultOf(String.raw`\emphasis`, false, {});
  expect(katex.macros.has("\\emph")).toBe(false);
});

test.each([
  ["mathjax4_config = {'tex': {'macros': {'RR': r'\\mathbb{R}'}}}", []],
  ["mathjax_config_path = 'macros.js'", ["unsupported-macro", "unsupported-math"]],
])("%s", (conf, rules) => {
  const files = memoryFiles({ "/P/doc/conf.py": conf, "/P/doc/index.rst": "Title\n=====\n\n:math:`x \\in \\RR`\n" });
  const warnings = migrate("/P", files).diagnostics.filter(({ severity }) => severity !== "note");
  expect(warnings.map(({ rule }) => rule).sort()).toEqual(rules);
});
