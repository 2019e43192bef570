import { describe, expect, test } from "vitest";
import { docileRules } from "../../../codemods/docile/rules.js";
import { docileText } from "../../../codemods/docile.js";
import { findDocstrings } from "../../../src/julia/docstrings.js";
import { scanJulia } from "../../../src/julia/scan.js";
import { findFixtures, readFixture } from "../../support/fixtures.js";
import { testInPlaceFixtures } from "../../support/in-place.js";

const rewrite = (text, options) => docileText(text, "/a.jl", options);
const textsIn = (source) => findDocstrings(scanJulia(source, "/a.jl")).map(({ value }) => value?.text);

testInPlaceFixtures("docile", docileText);

describe.each(Object.keys(docileRules))("%s", (rule) => {
  const inputs = findFixtures(`docile/${rule}`, /\.(before|unchanged)\.jl$/).map((name) => readFixture(name));
  const rulesIn = (options) => inputs.flatMap((text) => rewrite(text, options).diagnostics.map((found) => found.rule));

  test("is reported in its examples, unless it is disabled", () => {
    expect(rulesIn({})).toContain(rule);
    expect(rulesIn({ disable: [rule] })).not.toContain(rule);
  });

  test("passes the self-check on every example, whether it is the only rule or the only one off", () => {
    for (const name of findFixtures("docile", /\.before\.jl$/)) {
      for (const options of [{ only: [rule] }, { disable: [rule] }]) {
        const errors = rewrite(readFixture(name), options).diagnostics.filter(({ severity }) => severity === "error");
        expect(errors, name).toEqual([]);
      }
    }
  }, 60_000);
});

test.each([
  [{ only: ["doc-arrow"] }, '@doc doc"a" ->\nf() = 1\n', '@doc doc"a"\nf() = 1\n'],
  [{ only: ["doc-prefix"] }, '@doc doc"a" ->\nf() = 1\n', '@doc "a" ->\nf() = 1\n'],
  [{ only: ["rst-docstring"] }, 'doc"""\n```rst\n``a``\n```\n"""\nf\n', 'doc"""\n`a`\n"""\nf\n'],
  [{ disable: ["doc-macro"] }, '@doc "a"\nf() = 1\n@doc "b" ->\ng() = 1\n', '@doc "a"\nf() = 1\n"b"\ng() = 1\n'],
  [
    { disable: ["doc-generic"] },
    'using Docile\n@doc* doc"a" ->\nf() = 1\n',
    'using Docile\n@doc* doc"a" ->\nf() = 1\n',
  ],
  [{ disable: ["doc-object"] }, '@doc "a" -> @m\n', '@doc "a" -> @m\n'],
])("with %j", (options, before, after) => {
  expect(rewrite(before, options).text).toBe(after);
});

test("a comment switches a rule off for one docstring", () => {
  const kept = '# jldoc-migrate: disable-next-line doc-arrow\n@doc "a" ->\nf() = 1\n';
  expect(rewrite(`${kept}@doc "b" ->\ng() = 1\n`).text).toBe(`${kept}"b"\ng() = 1\n`);
});

test("escape gives bare strings with the same text", () => {
  const before = readFixture("docile/doc-prefix/raw.before.jl");
  const { text } = rewrite(before, { escape: true });
  expect(text).toContain('"""\nScales by \\$\\\\tau\\$ and matches `\\\\d+` in `\\$name`.\n"""\nrescale');
  expect(text).not.toContain("@doc");
  expect(textsIn(text)).toEqual(textsIn(rewrite(before).text));
});

test("escape leaves a modern raw string", () => {
  const text = '@doc raw"\\alpha"\nf() = 1\n';
  expect(rewrite(text, { escape: true }).text).toBe(text);
});

test("mixed line ends, and a missing last one, stay", () => {
  expect(rewrite('@doc doc"""\r\na\nb\r\n""" ->\nf() = 1').text).toBe('"""\r\na\nb\r\n"""\nf() = 1');
});

test("spaces after a closing fence do not join the converted text to the next line", () => {
  expect(rewrite('"""\n```rst \na\n```  \nb\n"""\nf\n').text).toBe('"""\na\n\nb\n"""\nf\n');
});

test("a syntax error inside a function is found, and the file stays", () => {
  const before = '@doc "a" ->\nf() = 1\nfunction g()\n  h(1]\nend\n';
  const { text, diagnostics } = rewrite(before);
  expect([text, diagnostics.map(({ rule, line }) => [rule, line])]).toEqual([before, [["julia-syntax", 4]]]);
});
