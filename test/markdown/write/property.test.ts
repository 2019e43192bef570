import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { futureDifferences } from "../../../src/markdown/future-differences.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { plainText } from "../../../src/markdown/text.js";
import { writePage } from "../../../src/markdown/write/page.js";
import { seeded } from "../../support/fuzz.js";
import { anyParagraph, anyTree } from "../trees.js";

const { seed, numRuns } = seeded(400);

const words = (tree) =>
  plainText(tree)
    .replace(/[\s\u200B]/g, "")
    .replaceAll("［", "[")
    .replaceAll("］", "]");

describe.each([
  ["any tree", anyTree],
  ["any paragraph", anyParagraph],
])("%s", (_, trees) => {
  test("every release reads it as fitted, with all its text, and it is not changed", { timeout: 600_000 }, () => {
    const property = fc.property(trees, (tree) => {
      const before = JSON.stringify(tree);
      const { text, mismatches } = writePage(tree);
      expect(mismatches, JSON.stringify(text)).toEqual([]);
      const read = fromJuliaMarkdown(text);
      expect(words(read)).toBe(words(tree));
      expect(fromJuliaMarkdown(text, { release: "1.10" })).toEqual(read);
      // A local path cannot be encoded, so the writer reports it as a loss.
      const differences = futureDifferences(read, text).filter(({ message }) => !message.includes("in the address"));
      expect(differences, JSON.stringify(text)).toEqual([]);
      expect(JSON.stringify(tree)).toBe(before);
    });
    fc.assert(property, { seed, numRuns });
  });
});
