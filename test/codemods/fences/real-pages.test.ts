import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fencesText } from "../../../codemods/fences.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { plainText } from "../../../src/markdown/text.js";
import { describeShared, readJsonLines, sharedPath } from "../../support/shared.js";

describeShared("fences on real Markdown", () => {
  test.each(["iterator-interface", "destructuring", "markdown-syntax"])("the pages after %s stay", (commit) => {
    const folder = sharedPath("data/commits", commit, "after");
    const pages = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".md"));
    expect(pages).toHaveLength(2);
    for (const page of pages) {
      const text = readFileSync(`${folder}/${page}`, "utf8");
      expect(fencesText(text, `/${page}`)).toEqual({ text, diagnostics: [] });
    }
  });

  test("a fence that is indented past its item's text becomes a block in that item", () => {
    const pitfall = readJsonLines("data/pitfalls.jsonl").find(({ id }) => id === "fence-over-indented-in-list");
    const tree = fromJuliaMarkdown(fencesText(pitfall.input, "/page.md").text);
    const visible = plainText(tree).replace(/\s+/g, " ");
    for (const text of pitfall.must_text) expect(visible).toContain(text);
    for (const text of pitfall.must_not_text) expect(visible).not.toContain(text);
    const code = { type: "code", lang: "sh", value: "make fetch\nmake check" };
    expect(tree.children).toMatchObject([
      { type: "list", children: [{ children: [{ type: "paragraph" }, code] }, {}] },
    ]);
  });
});
