import { describe, expect, test, vi } from "vitest";
import { ancestors, commonFolder, dirname, join, relative } from "../../src/core/paths.js";
import { check, docile, fences, memoryFiles, migrate, rst2md, tidy } from "../../src/index.js";
import { gitDiff } from "../../src/report/diff.js";
import { absolute } from "../../src/workspace/system.js";
import { legacyPackage } from "../support/legacy-package.js";

vi.mock("node:path", async (original) => (await original()).win32);

test.each([
  ["doc\\a.rst", "C:/pkg/doc/a.rst"],
  ["..\\..\\doc\\", "C:/doc"],
  ["d:\\doc", "D:/doc"],
  ["\\\\host\\share", "//host/share/"],
])("%s, typed in C:\\pkg, is %s", (typed, path) => {
  expect(absolute("C:/pkg", typed)).toBe(path);
});

test("no relative path leads to another drive", () => {
  expect(relative("C:/pkg", "D:/site/a.md")).toBe("D:/site/a.md");
});

describe.each(["C:/", "//host/share/"])("on %s", (volume) => {
  test("the volume is the top", () => {
    expect(dirname(`${volume}pkg`)).toBe(volume);
    expect(ancestors(`${volume}pkg/doc`)).toEqual([`${volume}pkg/doc`, `${volume}pkg`, volume]);
    expect(join(`${volume}pkg`, "../../../a")).toBe(`${volume}a`);
    expect(commonFolder([`${volume}a`, `${volume}b`])).toBe(volume);
    expect(relative(`${volume}a`, `${volume}b/c`)).toBe("../b/c");
  });

  test.each([
    ["rst2md", (root, files) => rst2md([root], files, { outDir: `${root}/docs/src` })],
    ["migrate", (root, files) => migrate(root, files, { replace: true })],
    ...[docile, fences, tidy, check].map((codemod) => [codemod.name, (root, files) => codemod([root], files)]),
  ])("%s gives the same pages, links and diagnostics as elsewhere", (_, codemod) => {
    const outcomeIn = (root) => {
      const texts = Object.entries(legacyPackage).map(([name, text]) => [`${root}/${name}`, text.toString()]);
      return JSON.stringify(codemod(root, memoryFiles(Object.fromEntries(texts))));
    };
    const expected = outcomeIn("/work/Brew");
    expect(expected).toContain('"rule"');
    expect(outcomeIn(`${volume}work/Brew`)).toBe(expected.replaceAll("/work/Brew", `${volume}work/Brew`));
  });

  test("a diff names files from the root", () => {
    const after = { path: `${volume}pkg/doc/a.md`, bytes: Buffer.from("a\n"), mode: 0o100666 };
    expect(gitDiff([{ kind: "create", after }], `${volume}pkg`).toString()).toMatch(
      /^diff --git a\/doc\/a\.md b\/doc\/a\.md\nnew file mode 100644\n/,
    );
  });
});
