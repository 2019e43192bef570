import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { diagnosticLines, findFixtures, fixturePath, readFixture, savedForms } from "./fixtures.js";

/**
 * Runs the golden files of an in-place codemod, `(text, path) => Rewrite`. NAME.before.EXT must become
 * NAME.after.EXT, NAME.unchanged.EXT must stay, and NAME.diagnostics.txt holds the warnings and errors.
 */
export function testInPlaceFixtures(folder, rewrite, extensions = /./) {
  const inputs = findFixtures(folder, /\.(before|unchanged)\.\w+$/).filter((name) => extensions.test(name));
  describe.each(inputs)("%s", (name) => {
    const before = readFixture(name);
    const after = readFixture(name.replace(".before.", ".after."));
    const listing = name.replace(/\.\w+\.\w+$/, ".diagnostics.txt");
    const expected = existsSync(fixturePath(listing)) ? readFixture(listing) : "";

    test.each(Object.entries(savedForms))("with %s", (_, save) => {
      const { text, diagnostics } = rewrite(save(before), `/${name}`);
      expect(text).toBe(save(after));
      expect(diagnosticLines(diagnostics.filter(({ severity }) => severity !== "note"))).toBe(expected);
    });

    test("a second run changes nothing", () => {
      expect(rewrite(after, `/${name}`).text).toBe(after);
    });
  });
}
