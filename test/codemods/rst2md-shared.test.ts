import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { nodesIn } from "../../src/markdown/walk.js";
import { convertText, visibleText } from "../support/convert.js";
import { resolveReferences } from "../support/references.js";
import { describeShared, projectRoot, readJsonLines, sharedPath } from "../support/shared.js";

const node = (...args) => spawnSync(process.execPath, args, { cwd: projectRoot, encoding: "utf8", maxBuffer: 2 ** 28 });

/** The misses that are the measure's, by manual. docs/figures.md shows each. */
const MEASURE_IS_WRONG = {
  // Sphinx dropped the cell's text, with the asterisk in it.
  Convex: ["complex-domain_optimization: stray markup"],
  // Sphinx showed the labels of `:numref:`, where the page has "Listing 1".
  Klara: ["02: lost words"],
  // `callbacks::Vector{AbstractCallback}` holds the literal. Documenter has no index or search page.
  MXNet: ["api/model: lost literals", "index: lost references"],
  // A raised minus is not a hyphen.
  Mocha: ["index: lost references", "tutorial/mnist: lost words", "user-guide/solver: lost words"],
  OldGraphs: ["index: lost references"],
  // The files do not exist.
  QuantumOptics: ["tutorial/tutorial: lost images"],
  // The facts lack what is under `only:: html`, which is a table of LaTeX names.
  julia: ["manual/unicode-input: stray markup"],
};

/** Documenter shows a footnote's mark as a link that reads `[label]`. The measure sees nothing there. */
function withVisibleMarks(tree) {
  if (tree.type === "footnoteReference") {
    return { type: "link", url: "#", children: [{ type: "text", value: `[${tree.identifier}]` }] };
  }
  return tree.children ? { ...tree, children: tree.children.map(withVisibleMarks) } : tree;
}

describeShared("the real manuals", () => {
  const manuals = readdirSync(sharedPath("data/manuals")).filter((name) => !name.includes("."));
  describe.each(manuals)("%s", (name) => {
    const out = mkdtempSync(join(tmpdir(), "manual-"));
    const run = {};
    const pages = [];
    beforeAll(() => {
      const doc = sharedPath("data/manuals", name, "doc");
      Object.assign(run, node("bin/jldoc-migrate.js", "rst2md", doc, "--out-dir", out, "--format", "json"));
      for (const file of readdirSync(out, { recursive: true }).filter((file) => file.endsWith(".md"))) {
        const path = join(out, file);
        pages.push({ path, page: file.slice(0, -3), tree: fromJuliaMarkdown(readFileSync(path, "utf8")) });
      }
    }, 120_000);
    afterAll(() => rmSync(out, { recursive: true }));

    test("converts, and fails no self-check", () => {
      expect(JSON.parse(run.stdout).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      expect(run.status).toBe(0);
    });

    test("keeps all that Sphinx found", () => {
      const trees = join(out, "trees.json");
      writeFileSync(
        trees,
        JSON.stringify(Object.fromEntries(pages.map(({ page, tree }) => [page, withVisibleMarks(tree)]))),
      );
      const facts = sharedPath("data/manuals", name, "facts.json");
      const { stdout } = node(sharedPath("tools/fidelity.mjs"), facts, out, "--list", "--trees", trees);
      expect(stdout).toMatch(/^words \d+\/\d+/m);
      expect(stdout.match(/^\S+: [a-z ]+(?=:)/gm) ?? [], stdout).toEqual(MEASURE_IS_WRONG[name] ?? []);
    });

    test("has no dangling link", () => {
      expect(resolveReferences(pages).filter(({ kind }) => kind !== "heading")).toEqual([]);
      const dangling = pages.flatMap(({ path, tree }) =>
        nodesIn(tree).filter(({ url }) => {
          if (url === undefined || /^(?:@ref |@id |\w+:\/\/|mailto:)/.test(url)) return false;
          const [file, anchor] = url.split("#");
          const target = join(dirname(path), file);
          return !existsSync(target) || (anchor && !readFileSync(target, "utf8").includes(`<a id="${anchor}">`));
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
