import type { PackageModel } from "../julia/package/model.js";
import type { BuildScript } from "./build-script.js";

/** The `modules` of `makedocs`, with their submodules. */
export interface CheckedModules {
  /** Those that surely are among them. */
  known: string[];
  /** All of them, if that can be told. None means that any module may give docstrings. */
  all: string[] | undefined;
}

export function checkedModules(script: BuildScript | undefined, model: PackageModel): CheckedModules {
  const resolve = (names: readonly string[] | undefined) => names?.map((name) => model.moduleNamed("Main", name));
  const [given, ignored] = [resolve(script?.modules), resolve(script?.ignoredModules)];
  if (!given || !ignored?.every(({ module }) => module)) return { known: [], all: undefined };
  const left = ignored.flatMap(({ module = "" }) => model.submodules(module));
  const known = given.flatMap(({ module, isOwn }) => {
    if (module === undefined) return [];
    return isOwn ? model.submodules(module).filter((each) => each === module || !left.includes(each)) : module;
  });
  return { known: [...new Set(known)], all: given.every(({ module }) => module) ? known : undefined };
}
