import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rowStarts } from "../../../src/report/html/aligned-rows.js";
import { html } from "../../../src/report/html/markup.js";
import { htmlReport } from "../../../src/report/html/page.js";
import { seeded } from "../../support/fuzz.js";

const page = (...files) =>
  htmlReport({ title: "Review", rules: {}, files: files.map((file) => ({ diagnostics: [], ...file })) });
const blocks = (...pairs) => pairs.map(([sourceLine, outputLine]) => ({ sourceLine, outputLine }));
const numbers = (source) => [...source.matchAll(/data-n="(\d+)"/g)].map((match) => Number(match[1]));
const warningAt = (line) => ({ rule: "r", severity: "warning", file: "a", line, column: 1, message: `at ${line}` });
const numberedText = (count, prefix = "line") =>
  Array.from({ length: count }, (_, i) => `${prefix} ${i + 1}\n`).join("");

test("values are escaped once, and unseen characters are spelled out", () => {
  expect(html`<p title="${'"'}">${["<&>", html`<br>`, false, 0]}${"\x1b[31m\u202E\t"}</p>`.source).toBe(
    '<p title="&quot;">&lt;&amp;&gt;<br>0‹U+001B›[31m‹U+202E›\t</p>',
  );
});

describe("the rows of a converted page", () => {
  test("a moved block starts no row, and the blocks after it still do", () => {
    const alignment = blocks([1, 1], [90, 3], [5, 5], [7, 7], [3, 9]);
    expect(rowStarts(alignment, new Set([1, 3, 5, 7, 9]))).toEqual(blocks([1, 1], [5, 5], [7, 7]));
  });

  test("a nested block starts no row", () => {
    expect(rowStarts(blocks([3, 3], [5, 4], [8, 7]), new Set([1, 3, 7]))).toEqual(blocks([1, 1], [3, 3], [8, 7]));
  });

  test("whatever the alignment, each line of the source is shown once, in order", () => {
    const line = fc.integer({ min: 1, max: 14 });
    const [before, after] = [numberedText(12), "# H\n".repeat(10)];
    const property = fc.property(fc.array(fc.tuple(line, line)), (pairs) => {
      const source = page({ path: "a.md", from: "a.rst", kind: "create", before, after, alignment: blocks(...pairs) });
      expect(source.match(/line \d+(?=<)/g)).toEqual(before.trimEnd().split("\n"));
      expect(source.match(/role="heading"/g)).toHaveLength(10);
    });
    fc.assert(property, seeded(100));
  });
});

describe("an edited file", () => {
  const before = numberedText(40);

  test("shows changed words, with three lines around them", () => {
    const source = page({ path: "a.jl", kind: "edit", before, after: before.replace("line 20", "row 20") });
    expect(source).toContain("<del>line</del> 20");
    expect(source).toContain("<ins>row</ins> 20");
    expect([...new Set(numbers(source))]).toEqual([17, 18, 19, 20, 21, 22, 23]);
    expect(source.match(/\d+ unchanged lines/g)).toEqual(["16 unchanged lines", "17 unchanged lines"]);
  });

  test("shows a finding on a line that did not change", () => {
    const source = page({ path: "a.jl", kind: "edit", before, after: `${before}more\n`, diagnostics: [warningAt(10)] });
    expect(source).toMatch(/line 10<.*at 10.*line 11</s);
  });

  test("that is wholly rewritten is shown whole", () => {
    const source = page({ path: "a.jl", kind: "edit", before: numberedText(2500), after: numberedText(2400, "row") });
    expect(numbers(source)).toHaveLength(4900);
  });
});

test.each([
  ["past the end of its file", { kind: "unchanged", before: "one\n" }],
  ["on a blank last line", { kind: "create", from: "a.rst", before: "one\n\n", after: "one\n" }],
  ["in a file without text", { kind: "copy", from: "b.md" }],
  ["in a new file", { kind: "create", after: "one\n" }],
  ["in a deleted file", { kind: "delete", before: "one\n" }],
])("a finding %s is shown", (_, file) => {
  expect(page({ path: "a.md", ...file, diagnostics: [warningAt(9)] })).toContain("<p>at 9</p>");
});
