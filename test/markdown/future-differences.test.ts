import { expect, test } from "vitest";
import { futureDifferences } from "../../src/markdown/future-differences.js";
import { fromJuliaMarkdown } from "../../src/markdown/read/read.js";

const differences = (text) => futureDifferences(fromJuliaMarkdown(text), text);

test.each([
  ["Fit y~x or z~x.", "~x or", "struck-out text"],
  ["It takes ~5 s, see [a](http://e.org/~b).", "~5", "struck-out text"],
  ["A ~~wrong~~ word", "~~wrong", "struck-out text"],
  ["A <b>bold</b> word", "<b>", "HTML"],
  ["a\n<div\nclass", "<div", "HTML"],
  ["a &amp; b", "&amp;", "an entity"],
  ["See [the long\nmanual](a.md).", "[the", "two lines"],
  ["> ![a\n> b](c.png)", "![a", "two lines"],
  ["[a](b\\_c.md)", "[a]", "decodes"],
  ["a \\< b", "\\<", "backslash"],
  ["a---b", "---", "em dash"],
  ["a\nb\n---", "---", "horizontal rule"],
  ["___", "___", "horizontal rule"],
  ["* * * *", "* * * *", "horizontal rule"],
  ["- a\n* b", "* b", "new list"],
  ["- a\n\n\n- b", "- b", "still part"],
  ["1. a\n\n\n    code", "    code", "still part"],
])("%j differs", (text, place, message) => {
  expect(differences(text)).toEqual([{ offset: text.indexOf(place), message: expect.stringContaining(message) }]);
});

test.each([
  "About ~5 or ~6, and y ~ x.",
  "`y~x` or `z~x`, <http://e.org/~a/~b>, [~a](http://e.org/~b)",
  "a~b\n\nc~d",
  "| a~b | c~d \\| e |\n|---|---|\n| 1 | 2 |",
  "a < b, a \\\\< b, a -- b, \\-\\--, \\_",
  "![a]\n(b.png) and\n[c](d)",
  "- a\n\n\n* b\n\n\n1. c\n\n\nText\n\n---",
  "- a\n  * b",
])("%j is read alike", (text) => expect(differences(text)).toEqual([]));
