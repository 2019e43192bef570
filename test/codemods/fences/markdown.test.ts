import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { markdownFenceRules } from "../../../codemods/fences/rules.js";
import { fencesText } from "../../../codemods/fences.js";
import { findFixtures, readFixture } from "../../support/fixtures.js";
import { seeded } from "../../support/fuzz.js";
import { testInPlaceFixtures } from "../../support/in-place.js";
import { projectRoot } from "../../support/shared.js";
import { markdownDocuments } from "./documents.js";

const mend = (text, options) => fencesText(text, "/page.md", options);
const found = (text, options) => mend(text, options).diagnostics.map((d) => `${d.line}:${d.column} ${d.rule}`);

testInPlaceFixtures("fences/markdown", fencesText);

describe.each(Object.entries(markdownFenceRules))("%s", (rule, { severity }) => {
  const inputs = (pattern) => findFixtures("fences", pattern).filter((name) => name.includes(`/${rule}/`));
  const examples = inputs(severity === "note" ? /\.before\./ : /\.unchanged\./);
  const rulesIn = (name, options) => fencesText(readFixture(name), `/${name}`, options).diagnostics.map((d) => d.rule);

  test("is reported in its examples, unless it is disabled", () => {
    expect(examples).not.toEqual([]);
    for (const name of examples) {
      expect(rulesIn(name)).toContain(rule);
      expect(rulesIn(name, { disable: [rule] })).not.toContain(rule);
    }
  });

  test("has a file that must not change", () => {
    expect(inputs(/\.unchanged\./)).not.toEqual([]);
  });
});

test("a finding is located in the original, though earlier mends have moved it", () => {
  const text = "Heights:\n| a |\n|-|\n| see https://e.org and --all |\n";
  expect(found(text)).toEqual(["2:1 missing-empty-line", "2:1 short-table-rule", "4:7 bare-url", "4:25 flag-dashes"]);
});

test("only the selected rules edit", () => {
  expect(mend("a_b_c --help $5", { only: ["flag-dashes"] }).text).toBe("a_b_c \\--help $5");
});

test("code in a fence that is left misread is not taken for prose", () => {
  const text = " ```sh\n make a_b_c --all\n\n echo $5 d_e_f\n ```\n";
  expect(mend(text, { disable: ["indented-fence"] })).toEqual({ text, diagnostics: [] });
});

test("a definition stays while a link that is left alone needs it", () => {
  const text = "[a][x]\n\n[b][x] <!-- jldoc-migrate: disable-line -->\n\n[x]: page.md\n";
  expect(mend(text).text).toBe(text.replace("[a][x]", "[a](page.md)"));
});

test("a dropped link title is named", () => {
  expect(mend('[a](b.md "The title")').diagnostics[0].message).toContain('"The title"');
});

test("a fence in a quote is not closed below the quote", () => {
  expect(mend("> ~~~\n> make\nDone\n").text).toBe("> ~~~\n> make\n> ~~~\nDone\n");
});

test("nesting past the limit is an error at its line", () => {
  expect(() => mend(`Text\n\n${"> ".repeat(200)}a`)).toThrow(
    expect.objectContaining({ rule: "limit-exceeded", at: expect.objectContaining({ file: "/page.md", line: 3 }) }),
  );
});

test("a huge table that would have to be read as GitHub does is refused", () => {
  expect(() => mend(`| a |\n|-|\n${"| b |\n".repeat(25_000)}`)).toThrow(/too large to check/);
});

test("no word is lost, and a second run changes nothing and mends nothing", () => {
  const words = (text) => text.match(/w\d/g) ?? [];
  fc.assert(
    fc.property(markdownDocuments, (text) => {
      const once = mend(text).text;
      expect(words(once)).toEqual(words(text));
      const again = mend(once);
      expect(again.text).toBe(once);
      expect(again.diagnostics.filter(({ severity }) => severity === "note")).toEqual([]);
    }),
    seeded(80),
  );
}, 600_000);

test("the manual has a row for every rule", () => {
  const manual = readFileSync(join(projectRoot, "docs/fences.md"), "utf8");
  const rows = [...manual.matchAll(/^\| `([a-z]+(?:-[a-z]+)+)` /gm)].map(([, rule]) => rule);
  expect(rows.sort()).toEqual(Object.keys(markdownFenceRules).sort());
});
