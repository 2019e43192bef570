import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { convertText } from "../support/convert.js";
import { diagnosticLines, findFixtures, fixturePath, readFixture, savedForms } from "../support/fixtures.js";

// NAME.rst becomes NAME.md, and NAME.diagnostics.txt holds its warnings. `vitest -u` writes them anew.
describe.each(findFixtures("rst2md", /\.rst$/))("%s", (name) => {
  const source = readFixture(name);
  const golden = (suffix) => fixturePath(name.replace(/\.rst$/, suffix));

  test("gives its golden files", async () => {
    const { markdown, diagnostics } = convertText(source);
    await expect(markdown).toMatchFileSnapshot(golden(".md"));
    const warnings = diagnosticLines(diagnostics.filter(({ severity }) => severity !== "note"));
    if (warnings || existsSync(golden(".diagnostics.txt")))
      await expect(warnings).toMatchFileSnapshot(golden(".diagnostics.txt"));
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  const forms = {
    ...savedForms,
    CR: (text) => text.replaceAll("\n", "\r"),
    "no last newline": (text) => text.trimEnd(),
  };
  test.each(Object.entries(forms).slice(1))("gives the same with %s", (_, save) => {
    expect(convertText(save(source))).toEqual(convertText(source));
  });
});
