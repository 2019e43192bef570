import { basename, join } from "./paths.js";

/** As little of the disk as it takes to know a package. */
interface PackageProbe {
  exists(path: string): boolean;
  /** A file's text, or nothing if it cannot be read. */
  textOf(path: string): string | undefined;
}

/** Whether `folder` is a Julia package, of today or from before Project.toml. */
export function isPackageRoot(folder: string, { exists, textOf }: PackageProbe): boolean {
  const has = (name: string) => exists(join(folder, name));
  if (!has("src")) return false;
  const mainFile = `src/${basename(folder).replace(/\.jl$/, "")}.jl`;
  // A manual has a Project.toml beside its src/ too, but without a name.
  const namesPackage = (name: string) => has(name) && /^name\s*=/m.test(textOf(join(folder, name)) ?? "");
  return has("REQUIRE") || has(mainFile) || ["Project.toml", "JuliaProject.toml"].some(namesPackage);
}
