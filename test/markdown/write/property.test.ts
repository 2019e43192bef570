import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { plainText } from "../../../src/markdown/text.js";
import { writePage } from "../../../src/markdown/write/page.js";
import { seeded } from "../../support/fuzz.js";
import { anyParagraph, anyTree } from "../trees.js";

const { seed, numRuns } = seeded(1000);

const words = (tree) =>
  plainText(tree)
    .replace(/[\s\u200B]/g, "")
    .replaceAll("［", "[")
    .replaceAll("］", "]");

describe.each([
  ["any tree", anyTree],
  ["any paragraph", anyParagraph],
])("%s", (_, trees) => {
  test("reads back as it was fitted, with all its text, and is not changed", { timeout: 600_000 }, () => {
    const property = fc.property(trees, (tree) => {
      const before = JSON.stringify(tree);
      const { text, mismatches } = writePage(tree);
      expect(mismatches, JSON.stringify(text)).toEqual([]);
      expect(words(fromJuliaMarkdown(text))).toBe(words(tree));
      expect(JSON.stringify(tree)).toBe(before);
    });
    fc.assert(property, { seed, numRuns });
  });
});
