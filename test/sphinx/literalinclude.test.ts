import { expect, test } from "vitest";
import { convertManual } from "../support/convert.js";

const sources = {
  "../src/a.jl": "one\r\n#-- start\r\n  two\r\n  \tthree\r\n#-- end\r\nfour\r\n",
  "old.jl": "one\n",
  "new.jl": "uno\n",
  "a.py": "x = 1\n\nclass A:\n    @property\n    def f(self):\n        pass\n\n    def g(self):\n        pass\n",
};

function include(file, ...options) {
  const rst = [`.. literalinclude:: ${file}`, ...options].join("\n   ");
  const { pages, warnings } = convertManual({ "conf.py": "", "page.rst": rst, ...sources });
  return { markdown: pages["page.md"], warnings };
}

test.each([
  [[":lines: 1,6-"], "one\nfour"],
  [[":lines: -2"], "one\n#-- start"],
  [[":start-after: #-- start", ":end-before: #-- end", ":dedent: 2"], "two\n\tthree"],
  [[":start-at: two", ":end-at: three", ":tab-width: 4", ":dedent:"], "two\n  three"],
  [[":start-after: #--", ":end-before: #--", ":lines: 1"], "  two"],
  [[":lines: 1", ":prepend: begin", ":append: end"], "begin\none\nend"],
])("%j selects its lines from a file outside the manual", (options, code) => {
  expect(include("../src/a.jl", ...options)).toEqual({ markdown: `\`\`\`julia\n${code}\n\`\`\`\n`, warnings: [] });
});

test("a marker that is not there is reported, and no code is lost", () => {
  expect(include("old.jl", ":start-after: nothing")).toEqual({
    markdown: "```julia\none\n```\n",
    warnings: ["page.rst:1 missing-excerpt"],
  });
});

test("a Python object is cut out, under the file's name as its caption", () => {
  expect(include("a.py", ":pyobject: A.f", ":dedent: 4", ":caption:").markdown).toBe(
    "*`a.py`*\n\n```python\n@property\ndef f(self):\n    pass\n```\n",
  );
});

test("two files give their difference", () => {
  expect(include("new.jl", ":diff: old.jl").markdown).toBe(
    "```diff\n--- old.jl\n+++ new.jl\n@@ -1,1 +1,1 @@\n-one\n+uno\n```\n",
  );
});
