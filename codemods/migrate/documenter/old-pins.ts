import { reporter } from "../../../src/core/diagnostic.js";
import { toLf } from "../../../src/core/edits.js";
import type { Files } from "../../../src/core/files.js";
import { type Location, locator, startOf } from "../../../src/core/location.js";
import { join } from "../../../src/core/paths.js";
import { boundIn, isBefore, manifestRelease, tableIn } from "../../../src/documenter/compat.js";
import { projectFileIn } from "../../../src/julia/package/root.js";
import { textOrNothing } from "../search.js";
import type { Migration } from "../source.js";
import { VERSION_1 } from "./age.js";
import { oldInstalls } from "./ci-installs.js";
import { oldJulias } from "./ci-julia.js";
import { entryIn } from "./project.js";
import { upgradeRules } from "./rules.js";

/** Of Documenter's plugins, only DocumenterTools has a release 0.x that works with both. The other two are removed. */
const PLUGIN = /^Documenter(?!Tools$|Markdown$|LaTeX$)./;
/** `include("../docs/make.jl")`, outside a comment. */
const INCLUDES_SCRIPT = /^[^#\n]*\binclude\(.*\bmake\.jl"/m;

/** Reports all that would still give the site an old Documenter, besides its bound in the docs project. */
export function reportOldPins({ layout, files, outcome }: Migration): void {
  const { root, docs, juliaPackage } = layout;
  const report = (at: Location | undefined, message: string) =>
    at && reporter(upgradeRules, outcome.diagnostics)("upgrade-by-hand", at, message);

  const held = manifestRelease(docs, files);
  if (held && isBefore(held, VERSION_1)) {
    const advice = "run julia --project=docs -e 'using Pkg; Pkg.update()', and commit the file if git tracks it";
    report(
      startOf(join(docs, "Manifest.toml")),
      `Pkg.instantiate() would install Documenter ${held.join(".")}; ${advice}`,
    );
  }
  const keepsOut = (name: string) =>
    `this bound on ${name} may keep Documenter 1 out of the docs environment; raise it`;
  const own = juliaPackage?.projectFile;
  if ("Documenter" in tableIn(own, "deps", files)) report(oldBound(own, "Documenter", files), keepsOut("Documenter"));
  else if (INCLUDES_SCRIPT.test(textOrNothing(join(root, "test/runtests.jl"), files))) {
    const at = oldBound(projectFileIn(join(root, "test"), files) ?? own, "Documenter", files);
    report(at, "the tests run make.jl, which now needs Documenter 1; raise this bound");
  }
  const project = projectFileIn(docs, files);
  for (const name of Object.keys(tableIn(project, "compat", files))) {
    if (PLUGIN.test(name)) report(oldBound(project, name, files), keepsOut(name));
  }
  for (const { at } of oldInstalls(root, files)) {
    const advice = "remove it, and build with the docs environment on Julia 1.6 or later";
    report(at, `this step installs an old Documenter; ${advice}`);
  }
  for (const { at, version } of oldJulias(root, files)) {
    report(at, `this job builds the site on Julia ${version}, and Documenter 1 needs 1.6 or later; raise it`);
  }
}

/** Where the project at `path` holds the package `name` to 0.x. */
function oldBound(path: string | undefined, name: string, files: Files): Location | undefined {
  const bound = boundIn(path, name, files);
  if (!path || !bound || !isBefore(bound.newest, VERSION_1)) return undefined;
  const text = toLf(files.read(path));
  return locator(path, text)(entryIn(text, "compat", name)?.line.start ?? 0);
}
