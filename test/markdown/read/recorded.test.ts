import { expect, test } from "vitest";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { describeShared, readJsonLines } from "../../support/shared.js";

describeShared("the trees that Julia 1.8.5 gave", () => {
  test.each(["markdown-named.jsonl", "markdown-mixed.jsonl"])("%s", (name) => {
    const cases = readJsonLines("data/julia", name);
    expect(cases.length).toBeGreaterThan(300);
    for (const { id, markdown, tree } of cases) {
      expect.soft(fromJuliaMarkdown(markdown, { positions: false, release: "1.10" }), id).toEqual(tree);
    }
  });
});
