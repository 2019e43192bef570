import type { Create } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import { join } from "../../../src/core/paths.js";
import { tableIn } from "../../../src/documenter/compat.js";
import { DOCUMENTER_UUID, withEntries, withLocalSource } from "../../../src/documenter/project-files.js";
import { projectFileIn } from "../../../src/julia/package/root.js";
import { isStandardModule } from "../../../src/julia/package/standard.js";
import type { Migration } from "../source.js";
import { RETIRED_PACKAGES } from "./imports.js";
import type { LoadedPackages } from "./loaded-packages.js";
import { upgradeRules } from "./rules.js";

/**
 * A docs/Project.toml for a site that had none. Such a site was built in the package's own environment, or in one that
 * CI filled, so all that it loads must now be listed. `least` is the bound on Documenter.
 */
export function newProject(loaded: LoadedPackages, least: string, migration: Migration): Create {
  const { layout, outcome } = migration;
  const own = layout.juliaPackage;
  const uuids = knownUuids(migration);
  const deps: Record<string, string> = { Documenter: DOCUMENTER_UUID };
  for (const [name, at] of loaded) {
    if (name === "Main" || isStandardModule(name) || RETIRED_PACKAGES.includes(name)) continue;
    const uuid = uuids.get(name);
    if (typeof uuid === "string") deps[name] = uuid;
    else if (name !== own?.name) {
      const advice = `add it with Pkg.add("${name}") in that environment`;
      const message = `${name} is loaded here, and the new docs/Project.toml lacks it; ${advice}`;
      reporter(upgradeRules, outcome.diagnostics)("upgrade-by-hand", at, message);
    }
  }
  let text = withEntries("", "deps", deps);
  if (own && Object.hasOwn(deps, own.name)) text = withLocalSource(text, own.name);
  text = withEntries(text, "compat", { Documenter: least });
  return { kind: "create", path: join(layout.docs, "Project.toml"), text };
}

/** The package itself, and those that it or its tests depend on. */
function knownUuids({ layout: { root, juliaPackage }, files }: Migration): Map<string, unknown> {
  const projects = [projectFileIn(join(root, "test"), files), juliaPackage?.projectFile];
  const tables = projects.flatMap((path) => ["extras", "weakdeps", "deps"].map((name) => tableIn(path, name, files)));
  const uuids = new Map(tables.flatMap((table) => Object.entries(table)));
  return juliaPackage ? uuids.set(juliaPackage.name, juliaPackage.uuid) : uuids;
}
