import fc from "fast-check";
import { expect, test } from "vitest";
import { stringValue } from "../../src/julia/string-value.js";
import { tokenize } from "../../src/julia/tokens.js";
import { writeDocstring } from "../../src/julia/write-string.js";
import { seeded } from "../support/fuzz.js";

const read = (text, era) => stringValue(text, tokenize({ file: "/a.jl", text })[0], era);

test.each([
  ['"a\\n\\"\\$\\\\\\x41\\u00e9\\101"', 'a\n"$\\AéA'],
  ['"""\n  a\n    b\n  """', "a\n  b\n"],
  ['"""\n    a\n  """', "  a\n"],
  ['"""a\r\n\tb\r\n\t"""', "a\nb\n"],
  ['"a\\\n   b"', "ab"],
  ['raw"\\d $x \\\\\\" \\\\"', '\\d $x \\" \\'],
])("the value of %j", (literal, text) => {
  expect(read(literal).text).toBe(text);
});

test("up to 0.6, backslashes before a quote were not halved", () => {
  expect(read('doc"\\\\\\" \\\\"', "0.6").text).toBe('\\\\" \\\\');
});

test("offsets and interpolations lead back to the source", () => {
  const { text, offsets, interpolations } = read('"""\n  \\$a $(b)\n  """');
  expect([text, offsets.slice(0, 4), interpolations]).toEqual(["$a $(b)\n", [6, 8, 9, 10], [{ start: 3, end: 7 }]]);
});

test.each([
  ['"\\q"', ["invalid-escape"]],
  ['"$5"', ["stray-dollar"]],
  ['"\\beta \\tau"', ["control-character", "control-character"]],
  ['"a\\\nb"', ["joined-lines"]],
  ['"one\\ntwo\\tthree"', []],
])("the oddities of %j", (literal, kinds) => {
  expect(read(literal).oddities.map(({ kind }) => kind)).toEqual(kinds);
});

test("a written docstring reads back as its text", () => {
  const texts = fc.string({ unit: fc.constantFrom("a", '"', "\\", "$", "\n", " ", "("), maxLength: 12 });
  fc.assert(
    fc.property(texts, fc.constantFrom("", "  "), fc.constantFrom("", "raw"), (text, indent, prefix) => {
      expect(read(writeDocstring(`${text}\n`, indent, prefix)).text).toBe(`${text}\n`);
    }),
    seeded(1000),
  );
});
