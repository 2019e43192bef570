import { describe, expect, test } from "vitest";
import { checkRules } from "../../../codemods/check/rules.js";
import { check } from "../../../codemods/check.js";
import { memoryFiles } from "../../../src/core/files.js";
import { diagnosticLines, findFixtures, fixturePath, readFixture, savedForms } from "../../support/fixtures.js";

// Each folder fixtures/check/TOPIC/{found,silent}/CASE is a small package. CASE.txt holds the findings.
const cases = (kind) => findFixtures("check", new RegExp(`^check/[^/]+/${kind}/[^/.]+$`));

function filesOf(folder, save = savedForms.LF) {
  const names = findFixtures(folder, /\.\w+$/);
  return memoryFiles(
    Object.fromEntries(names.map((name) => [`/pkg${name.slice(folder.length)}`, save(readFixture(name))])),
  );
}

const listing = ({ diagnostics }) =>
  diagnostics.map((found) => `${found.file.slice("/pkg/".length)}:${diagnosticLines([found])}`).join("");

describe.each(cases("found"))("%s", (folder) => {
  test.each(Object.entries(savedForms))("with %s", async (_, save) => {
    await expect(listing(check(["/pkg"], filesOf(folder, save)))).toMatchFileSnapshot(fixturePath(`${folder}.txt`));
  });
});

describe.each(cases("silent"))("%s", (folder) => {
  test.each(Object.entries(savedForms))("with %s", (_, save) => {
    const outcome = check(["/pkg"], filesOf(folder, save));
    expect(outcome.files).not.toEqual([]);
    expect(listing(outcome)).toBe("");
  });
});

describe.each(Object.keys(checkRules))("%s", (rule) => {
  const own = (kind) => cases(kind).filter((folder) => folder.startsWith(`check/${rule}/`));

  test("is all that its examples report, and can be disabled", () => {
    expect(own("found")).not.toEqual([]);
    for (const folder of own("found")) {
      expect(listing(check(["/pkg"], filesOf(folder)))).toContain(`[${rule}]`);
      expect(listing(check(["/pkg"], filesOf(folder), { disable: [rule] }))).toBe("");
    }
  });

  test("has a package that must stay silent", () => {
    expect(own("silent")).not.toEqual([]);
  });
});
