import { posix } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dirname, join, relative } from "../../src/core/paths.js";
import { seeded } from "../support/fuzz.js";

const anyPath = fc
  .array(fc.constantFrom("a", "a", "ab", ".a", "a.", "...", ".", "..", ""), { maxLength: 4 })
  .map((parts) => parts.join("/"));
// Two slashes at the start are a network share.
const absolutePath = anyPath.map((path) => `/${path}`.replace(/^\/+/, "/"));

test("the short cuts for plain paths give what Node gives", () => {
  fc.assert(
    fc.property(absolutePath, absolutePath, anyPath, (first, second, rest) => {
      expect(dirname(first)).toBe(posix.dirname(first));
      expect(join(first, rest)).toBe(posix.join(first, rest));
      expect(join("", rest)).toBe(posix.join("", rest));
      expect(relative(first, second)).toBe(posix.relative(first, second));
    }),
    seeded(5000),
  );
});
