import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../codemods/fences/budget.js";
import { fromGitHubMarkdown, simpleInline } from "../../../codemods/fences/markdown/github.js";
import { spansBelow } from "../../../codemods/fences/markdown/spans.js";
import { seeded } from "../../support/fuzz.js";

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
