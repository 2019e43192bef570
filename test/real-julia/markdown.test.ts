import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { writePage } from "../../src/markdown/write/page.js";
import { anyTree, hostileText } from "../markdown/trees.js";
import { findFixtures, readFixture } from "../support/fixtures.js";
import { seeded } from "../support/fuzz.js";
import { describeJulia } from "../support/julia.js";

/** The one known difference between releases: 1.10 takes `[text] (address)` for a link, and 1.12 does not. */
const GAP_BEFORE_ADDRESS = /\]\s+\(/;

const goldenPages = findFixtures("", /\.md$/).map((name) => ({ name, text: readFixture(name) }));
const sample = (arbitrary, runs) =>
  fc.sample(arbitrary, seeded(runs)).map((text) => ({ name: JSON.stringify(text), text }));
const written = anyTree.map((tree) => writePage(tree).text);

describeJulia("our reader agrees with Markdown.parse", (julia) => {
  const sets = { golden: goldenPages, written: sample(written, 1000), hostile: sample(hostileText(25), 3000) };
  const theirTrees = new Map();
  beforeAll(() => {
    const texts = Object.values(sets).flatMap((pages) => pages.map(({ text }) => text));
    const lines = julia.run([`${import.meta.dirname}/mdast.jl`], { input: texts.join("\0") }).split("\n");
    for (const [index, text] of texts.entries()) theirTrees.set(text, JSON.parse(lines[index]));
  });
  const compare = (pages) => {
    expect(pages.length).toBeGreaterThan(100);
    for (const { name, text } of pages) {
      expect.soft(fromJuliaMarkdown(text, { positions: false }), name).toEqual(theirTrees.get(text));
    }
  };
  const isComparable = ({ text }) => julia.version !== "1.10" || !GAP_BEFORE_ADDRESS.test(text);

  test("on every golden page", () => compare(sets.golden.filter(isComparable)));
  test("on all that the writer makes of random trees, in every release", () => compare(sets.written));
  test("on random markup", () => compare(sets.hostile.filter(isComparable)));
});
