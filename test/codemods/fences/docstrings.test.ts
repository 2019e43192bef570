import fc from "fast-check";
import { expect, test } from "vitest";
import { fencesText } from "../../../codemods/fences.js";
import { findDocstrings } from "../../../src/julia/docstrings.js";
import { scanJulia } from "../../../src/julia/scan.js";
import { writeDocstring } from "../../../src/julia/write-string.js";
import { seeded } from "../../support/fuzz.js";
import { testInPlaceFixtures } from "../../support/in-place.js";
import { markdownDocuments } from "./documents.js";

const mend = (text, options) => fencesText(text, "/Tides.jl", options);
const documented = (source) => findDocstrings(scanJulia(source, "/Tides.jl"))[0].value.text;

testInPlaceFixtures("fences/docstrings", fencesText);

test("a finding is located in the file, past escapes and the margin", () => {
  const { diagnostics } = mend('module M\n  """\n  A \\"b\\" --all\n  """\n  f\nend\n');
  expect(diagnostics).toMatchObject([{ rule: "flag-dashes", file: "/Tides.jl", line: 3, column: 11 }]);
});

test("a file that cannot be scanned is an error, and stays", () => {
  const text = '"Pass --all."\nf() = 1\n\nfunction g()\n';
  expect(mend(text)).toMatchObject({ text, diagnostics: [{ rule: "julia-syntax", severity: "error", line: 4 }] });
});

test("a docstring is mended as its text would be on a page, and a second run changes nothing", () => {
  // Only a docstring is expected to start with a signature.
  const options = { disable: ["signature-indent"] };
  const forms = fc.tuple(markdownDocuments, fc.constantFrom("", "    ", "\t"), fc.constantFrom("", "raw"));
  fc.assert(
    fc.property(forms, ([markdown, indent, prefix]) => {
      const source = `${indent}@doc ${writeDocstring(markdown, indent, prefix)} f\n`;
      const once = mend(source, options).text;
      expect(documented(once)).toBe(fencesText(documented(source), "/page.md", options).text);
      expect(mend(once, options).text).toBe(once);
    }),
    seeded(40),
  );
}, 600_000);
