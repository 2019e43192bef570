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

test("the docstrings of a package's tests are mended only on request", () => {
  const code = '"Calls read_tide_table."\nf() = 1\n';
  const files = memoryFiles({ "/test/Tides/src/Tides.jl": code, "/test/Tides/test/runtests.jl": code });
  const changedBy = (path) => fences([path], files).changes.map((change) => change.path);
  expect(changedBy("/test/Tides")).toEqual(["/test/Tides/src/Tides.jl"]);
  expect(changedBy("/test/Tides/test")).toEqual(["/test/Tides/test/runtests.jl"]);
});

test.each([
  ["a.md", "- a\n".repeat(1_000_001), 1_000_001, "more than 1000000 lines"],
  ["a.jl", '"a" f\n'.repeat(70_001), 1, "too many docstrings"],
])("a huge %s is refused before its Markdown is read", (name, text, line, message) => {
  const { diagnostics } = fences([`/${name}`], memoryFiles({ [`/${name}`]: text }));
  expect(diagnostics).toMatchObject([{ rule: "limit-exceeded", line, message: expect.stringContaining(message) }]);
});
