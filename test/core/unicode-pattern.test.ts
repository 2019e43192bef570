import { expect, test } from "vitest";
import { unicodePattern } from "../../src/core/unicode-pattern.js";

const ascii = String.fromCharCode(...Array(128).keys());

test.each(["L", "M", "So", "N", "Nd", "P"])("\\p{%s} means the same with and without Unicode's classes", (name) => {
  const source = `[\\p{${name}}]`;
  for (const text of [ascii, `${ascii}é٣、`]) {
    expect(text.match(unicodePattern(source, "g")(text))).toEqual(text.match(new RegExp(source, "gu")));
  }
});
