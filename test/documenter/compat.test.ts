import { expect, test } from "vitest";
import { readBound } from "../../src/documenter/compat.js";

const ANY = Number.MAX_SAFE_INTEGER;

test.each([
  ["0.27", [0, 27], [0, 27]],
  ["0", [0, 0], [0, ANY]],
  ["1.4", [1, 4], [1, ANY]],
  ["~1.4", [1, 4], [1, 4]],
  ["=0.26.2", [0, 26], [0, 26]],
  ["0.27, 1", [0, 27], [1, ANY]],
  ["0.24 - 0.27", [0, 24], [0, 27]],
  ["≥ 0.20", [0, 20], [ANY, ANY]],
  ["< 0.20", [0, 0], [0, 19]],
  ["< 1", [0, 0], [0, ANY]],
])("%s", (entry, oldest, newest) => {
  expect(readBound(entry)).toEqual({ oldest, newest });
});

test.each(["", "latest", "1, x"])("%j is no bound", (entry) => {
  expect(readBound(entry)).toBeUndefined();
});
