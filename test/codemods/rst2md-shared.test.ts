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

/** The "Contents:" of sphinx-quickstart. */
const TEMPLATE = { index: 2 };
/** How many words and marks each page is known to lose. */
const LOST_WORDS = {
  // Each `:ref:` to an entry shows the entry's name, where Sphinx showed the label in lower case.
  Distributions: { ...TEMPLATE, fit: 13 },
  // Sphinx showed the labels of `:numref:`, where the page has "Listing 1".
  Klara: { "02": 26 },
  // A signature that only repeats its heading is shown once.
  MXNet: { "api/context": 1, "api/executor": 1, "api/symbolic-node": 1 },
  StatsBase: TEMPLATE,
  // All the rest are the marks of slips that were mended, such as a stray colon.
  MLBase: { ...TEMPLATE, perfeval: 4 },
  MatrixDepot: { user: 1 },
  Mocha: { "user-guide/layers/loss-layer": 4, "user-guide/regularizer": 5 },
  ParallelAccelerator: { ...TEMPLATE, howitworks: 35 },
  julia: {
    "devdocs/init": 1,
    "manual/arrays": 1,
    "manual/embedding": 2,
    "manual/integers-and-floating-point-numbers": 2,
    "manual/noteworthy-differences": 4,
    "stdlib/io-network": 2,
    "stdlib/parallel": 14,
  },
};
const OTHER_MISSES = {
  // `callbacks::Vector{AbstractCallback}` holds the literal.
  MXNet: [{ page: "api/model", what: "lost literals", items: ["Vector{AbstractCallback}"] }],
  // A `:math:` role with double backticks becomes a formula.
  Mocha: [{ page: "user-guide/layers/loss-layer", what: "lost literals", items: ["p_i"] }],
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
      const words = misses.filter(({ what }) => what === "lost words");
      const counts = Object.fromEntries(words.map(({ page, items }) => [page, items.length]));
      expect(counts, JSON.stringify(words).slice(0, 2000)).toEqual(LOST_WORDS[name] ?? {});
      expect(misses.filter((miss) => !words.includes(miss))).toEqual(OTHER_MISSES[name] ?? []);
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
