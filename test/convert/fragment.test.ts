import { expect, test } from "vitest";
import { convertFragment } from "../../src/convert/fragment.js";

test("an entry in a docstring has an indented signature, and no ids or links to a manual", () => {
  const rst =
    ".. function:: f(x)\n              f(x, y)\n\n   Like :func:`f`, see :ref:`the guide <guide>`.\n\n   ::\n\n      f(1)";
  const { markdown, diagnostics } = convertFragment(rst, { file: "/a.jl", firstLine: 10 });
  expect(markdown).toBe("    f(x)\n    f(x, y)\n\nLike `f`, see the guide.\n\n```julia\nf(1)\n```\n");
  expect(diagnostics).toMatchObject([{ file: "/a.jl", line: 13, rule: "unresolved-reference" }]);
});
