import { attempt } from "../../../src/core/errors.js";
import { dirname, join } from "../../../src/core/paths.js";
import { ifSound, JuliaSyntaxError } from "../../../src/julia/errors.js";
import { check } from "../../check.js";
import type { LegacySource, Migration } from "../source.js";
import { ageOf } from "./age.js";
import { planUpgrade } from "./plan.js";
import { scriptTexts, wholeScript } from "./script.js";

/** A site that has its own make.jl, written for Documenter 0.x. */
export const documenterSource: LegacySource = {
  description: "a site for Documenter 0.x",

  detect(migration) {
    const { layout, files, options } = migration;
    const { makeFile } = layout;
    if (files.isIgnored(makeFile)) return undefined;
    const script = ifSound(() => wholeScript(scriptTexts(makeFile, files), makeFile));
    // It is for `plan` to say why the script cannot be read.
    if (!script) return makeFile;
    const { state } = ageOf(script, layout, files);
    if (state !== "unknown") return state === "current" ? undefined : makeFile;
    return options.from === "documenter" || failsOnVersion1(migration) ? makeFile : undefined;
  },

  plan(makeFile, migration) {
    const { diagnostics } = migration.outcome;
    try {
      return attempt(diagnostics, () => planUpgrade(makeFile, migration));
    } catch (error) {
      if (!(error instanceof JuliaSyntaxError)) throw error;
      diagnostics.push(error.toDiagnostic());
      return undefined;
    }
  },
};

/** A site without a bound gets the newest Documenter. If that cannot build it, it was written for an older one. */
function failsOnVersion1({ layout, files }: Migration): boolean {
  const folders = [dirname(layout.makeFile), join(layout.root, "src")].filter((path) => files.kind(path) === "folder");
  return check(folders, files).diagnostics.some(({ severity }) => severity === "error");
}
