import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compareManual } from "../../bench/fidelity/compare.js";
import { rst2md } from "../../codemods/rst2md.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { Boundary } from "../../src/workspace/boundary.js";
import { Disk } from "../../src/workspace/disk.js";
import { convertText, visibleText } from "../support/convert.js";
import { resolveReferences } from "../support/references.js";
import { describeShared, readJsonLines, sharedPath } from "../support/shared.js";

/** The known misses, by manual. docs/figures.md explains each. */
const KNOWN_MISSES = {
  // Sphinx showed the labels of `:numref:`, where the page has "Listing 1".
  Klara: ["02: lost words"],
  // `callbacks::Vector{AbstractCallback}` holds the literal.
  MXNet: ["api/model: lost literals"],
};

describeShared("the real manuals", () => {
  const manuals = readdirSync(sharedPath("data/manuals")).filter((name) => !name.includes("."));
  describe.each(manuals)("%s", (name) => {
    const outcome = { changes: [], diagnostics: [] };
    let pages = [];
    beforeAll(() => {
      const doc = sharedPath("data/manuals", name, "doc");
      const disk = new Disk(new Boundary([dirname(doc)]));
      Object.assign(outcome, rst2md([doc], disk, { outDir: "/site" }));
      pages = outcome.changes
        .filter(({ path }) => path.endsWith(".md"))
        .map(({ path, text }) => ({ path, text, tree: fromJuliaMarkdown(text) }));
    });
    const pageAt = (path) => pages.find((page) => page.path === path);

    test("converts, and fails no self-check", () => {
      expect(outcome.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    });

    test("keeps all that Sphinx found", () => {
      const facts = JSON.parse(readFileSync(sharedPath("data/manuals", name, "facts.json"), "utf8"));
      const { totals, misses } = compareManual(facts, (page) => pageAt(`/site/${page}.md`)?.tree);
      expect(totals.words.found).toBeGreaterThan(1000);
      const kinds = misses.map(({ page, what }) => `${page}: ${what}`);
      expect(kinds, JSON.stringify(misses).slice(0, 2000)).toEqual(KNOWN_MISSES[name] ?? []);
    });

    test("has no dangling link", () => {
      expect(resolveReferences(pages).filter(({ kind }) => kind !== "heading")).toEqual([]);
      const dangling = pages.flatMap(({ path, tree }) =>
        nodesIn(tree).filter(({ url }) => {
          if (url === undefined || /^(?:@ref |@id |\w+:\/\/|mailto:)/.test(url)) return false;
          const [file, anchor] = url.split("#");
          const target = join(dirname(path), file);
          if (anchor) return !pageAt(target)?.text.includes(`<a id="${anchor}">`);
          return !outcome.changes.some((change) => change.path === target);
        }),
      );
      expect(dangling.map(({ url }) => url)).toEqual([]);
    });
  });
});

describeShared("the pitfalls of other converters", () => {
  test.each(readJsonLines("data/pitfalls.jsonl").filter(({ file }) => file.endsWith(".rst")))("$id", (pitfall) => {
    const { markdown, diagnostics } = convertText(pitfall.input);
    const tree = fromJuliaMarkdown(markdown);
    for (const text of pitfall.must_text) expect(visibleText(tree)).toContain(text);
    for (const text of pitfall.must_not_text) expect(visibleText(tree)).not.toContain(text);
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(resolveReferences([{ path: "/page.md", tree }]).filter(({ kind }) => kind !== "heading")).toEqual([]);
  });
});
