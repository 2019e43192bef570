import { execFileSync, spawnSync } from "node:child_process";
import { delimiter } from "node:path";
import { describe } from "vitest";
import { describeMissing, findProgram } from "./programs.js";

function juliaAt(path) {
  const [version] = execFileSync(path, ["--version"], { encoding: "utf8" }).match(/\d+\.\d+/);
  const attempt = (args, options = {}) =>
    spawnSync(path, ["--startup-file=no", "--color=no", ...args], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
  return {
    /** As in "1.12". */
    version,
    /** Runs Julia with these arguments and the options of `spawnSync`, and gives its result. */
    attempt,
    /** The same, but gives what Julia printed, and throws if it failed. */
    run(args, options) {
      const { status, stdout, stderr } = attempt(args, options);
      if (status !== 0) throw new Error(`Julia ${version} failed:\n${stderr}`);
      return stdout;
    },
  };
}

/** The programs that JULIA lists, parted as in PATH, or else the one on PATH. */
export const julias = (process.env.JULIA?.split(delimiter) ?? [findProgram("julia")]).filter(Boolean).map(juliaAt);

/** A suite that runs once for each Julia, which `body` gets. */
export function describeJulia(name, body) {
  if (julias.length === 0) describeMissing(name, "julia");
  for (const julia of julias) describe(`${name}, in Julia ${julia.version}`, () => body(julia));
}
