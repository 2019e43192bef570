import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";
import { writePage } from "../../src/markdown/write/page.js";
import { anyTree, hostileText } from "../markdown/trees.js";
import { findFixtures, readFixture } from "../support/fixtures.js";
import { seeded } from "../support/fuzz.js";
import { describeJulia } from "../support/julia.js";

const sample = (texts, runs) => fc.sample(texts, seeded(runs)).map((text) => ({ name: JSON.stringify(text), text }));
const makeSets = () => ({
  golden: findFixtures(".", /\.md$/).map((name) => ({ name, text: readFixture(name) })),
  written: sample(
    anyTree.map((tree) => writePage(tree).text),
    1000,
  ),
  hostile: sample(hostileText(25), 4000),
});

/** For `$x`, Julia has the parsed code and we have its source, so only the node's place is compared. */
const withoutCode = (json) =>
  JSON.parse(json, (_, value) => (value?.type === "interpolation" ? { type: value.type } : value));
const hasCode = (tree) => JSON.stringify(tree).includes('{"type":"interpolation"}');

describeJulia("our reader agrees with Markdown.parse", (julia) => {
  const sets = makeSets();
  const theirs = new Map();
  beforeAll(() => {
    const texts = Object.values(sets).flatMap((pages) => pages.map(({ text }) => text));
    const lines = julia.run([`${import.meta.dirname}/mdast.jl`], { input: texts.join("\0") }).split("\n");
    for (const [index, text] of texts.entries()) theirs.set(text, withoutCode(lines[index]));
  });
  const ours = (text, release) => withoutCode(JSON.stringify(fromJuliaMarkdown(text, { positions: false, release })));
  // The one known difference between releases: 1.10 takes `[text] (address)` for a link.
  const release = julia.version === "1.10" ? "1.10" : undefined;
  const compare = (pages, read) => {
    expect(pages.length).toBeGreaterThan(100);
    for (const { name, text } of pages) expect.soft(read(text), name).toEqual(theirs.get(text));
  };

  test("on every golden page", () => compare(sets.golden, (text) => ours(text, release)));

  test("on what the writer makes of random trees, with no exception", () => compare(sets.written, ours));

  test("on random markup", () => {
    // Julia's own parser says where the code after a `$` ends. Ours knows only the code that turns up in prose.
    const isProse = ({ text }) => !hasCode(theirs.get(text)) && !hasCode(ours(text, release));
    const pages = sets.hostile.filter(isProse);
    expect(pages.length).toBeGreaterThan(sets.hostile.length * 0.75);
    compare(pages, (text) => ours(text, release));
  });
});
