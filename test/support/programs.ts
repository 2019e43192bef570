import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe } from "vitest";

/** The first of these programs that is on PATH. */
export const findProgram = (...names) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

/** Stands in for a suite that cannot run here, and says so. */
export function describeSkipped(name, reason) {
  describe(name, (test) => {
    process.stderr.write(`skipped, because ${reason}: ${name}\n`);
    test.skip(reason, () => {});
  });
}

/** Stands in for a suite whose program is missing. With REQUIRE_PROGRAMS=1, as in CI, that is a failure. */
export function describeMissing(name, program) {
  if (!process.env.REQUIRE_PROGRAMS) return describeSkipped(name, `${program} is not on PATH`);
  describe(name, (test) => {
    test(`needs ${program}`, () => {
      throw new Error(`${program} is not on PATH, and REQUIRE_PROGRAMS is set`);
    });
  });
}

/** A suite that needs an outside program. `body` gets the program's path. */
export function describeProgram(program, name, body) {
  const path = findProgram(program);
  if (path) describe(name, () => body(path));
  else describeMissing(name, program);
}
