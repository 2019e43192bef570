import { expect, test } from "vitest";
import { fences } from "../../../codemods/fences.js";
import { memoryFiles } from "../../../src/core/files.js";

const HABIT = "Pass --all.\n";

/** The files that `fences` changes in a package where every file has a fault. */
function changed(names, paths = ["/pkg"]) {
  const files = memoryFiles(Object.fromEntries(names.map((name) => [`/pkg/${name}`, HABIT])));
  return fences(paths, files).changes.map(({ path }) => path.slice("/pkg/".length));
}

test.each([
  "README.md",
  "docs/readme.md",
  "README.zh.md",
  "Changelog.md",
  "CODE_OF_CONDUCT.md",
  "bench/REPORT.md",
  ".github/ISSUE_TEMPLATE/bug.md",
  "notes.txt",
])("a folder does not give %s", (name) => {
  expect(changed([name])).toEqual([]);
});

test.each(["docs/src/index.md", "docs/src/API.md", "doc/src/dev/CHANGELOG.md", "guide.md", "manual/usage.markdown"])(
  "a folder gives %s",
  (name) => expect(changed([name])).toEqual([name]),
);

test("a src folder beside make.jl is read by Documenter", () => {
  expect(changed(["site/make.jl", "site/src/NEWS.md", "src/NEWS.md"])).toEqual(["site/src/NEWS.md"]);
});

test("a file that is named is always taken", () => {
  expect(changed(["README.md", "NEWS.md"], ["/pkg", "/pkg/README.md"])).toEqual(["README.md"]);
});
