import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../codemods/fences/budget.js";
import { blocksOnGitHub, fromGitHubMarkdown, simpleInline } from "../../../codemods/fences/markdown/github.js";
import { outline } from "../../../codemods/fences/markdown/outline.js";
import { spansBelow } from "../../../codemods/fences/markdown/spans.js";
import { seeded } from "../../support/fuzz.js";
import { markdownDocuments } from "./documents.js";

const PIECES = ["a", "a_b", " ", " ", "`", "`c_`", "``", "\\", ".", ")", " (", "/", "?", "-", " https://e.org", "/x_y"];
const markup = (spans) =>
  spans.filter(({ type }) => type !== "text" && type !== "paragraph").map(({ type, start, end }) => [type, start, end]);

test("the shortcut for simple text finds what GitHub's reader finds", () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => `x ${pieces.join("")}`);
  const property = fc.property(texts, (text) => {
    const simple = simpleInline(text, 0);
    fc.pre(simple !== undefined);
    expect(markup(simple)).toEqual(markup(spansBelow(fromGitHubMarkdown(text, new Budget()))));
  });
  fc.assert(property, seeded(200));
});

test("the shortcut for blocks finds what GitHub's reader finds", () => {
  const blocks = (text, read) => {
    const { leaves, readings } = outline(text, read(text, new Budget()));
    return [readings, leaves.map(({ start, containers }) => [start, containers.map((container) => container.start)])];
  };
  const property = fc.property(markdownDocuments, (text) => {
    expect(blocks(text, blocksOnGitHub)).toEqual(blocks(text, fromGitHubMarkdown));
  });
  fc.assert(property, seeded(60));
});
