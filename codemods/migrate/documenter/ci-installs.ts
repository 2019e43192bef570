import type { Files } from "../../../src/core/files.js";
import { type Location, locator } from "../../../src/core/location.js";
import { relative } from "../../../src/core/paths.js";
import type { Release } from "../../../src/documenter/compat.js";
import { ifSound } from "../../../src/julia/errors.js";

/** `docs/make.jl`, `.travis.yml` or `.github/workflows/docs.yml`. */
const INSTALLING_FILE =
  /^(?:docs?\/make\.jl|\.travis\.yml|\.gitlab-ci\.yml|\.?appveyor\.yml|\.github\/workflows\/[^/]+\.ya?ml)$/;
/** `Pkg.pin("Documenter", v"0.19")`, `PackageSpec(name="Documenter", version="0.19")` or `add Documenter@0.27`. */
const PINNED = /\bDocumenter\b\\?["']?(?:@|, *(?:version *= *)?v?\\?")0\.(\d+)/;
/** Pkg lost these in Julia 1.0. */
const CLONED = /\bPkg\.(?:clone|checkout)\([^()]*\bDocumenter\b/;

/** The steps of CI or of make.jl that install an old Documenter. Before docs/Project.toml, that is how it was held to a release. */
export function oldInstalls(root: string, files: Files): { at: Location; release: Release | undefined }[] {
  const paths = files.list(root).filter((path) => INSTALLING_FILE.test(relative(root, path)));
  return paths.flatMap((path) => {
    const text = ifSound(() => files.read(path)) ?? "";
    const locate = locator(path, text);
    return [...text.matchAll(/^[^#\r\n]+/gm)].flatMap(({ 0: line, index }) => {
      const [found, minor] = PINNED.exec(line) ?? CLONED.exec(line) ?? [];
      const release: Release | undefined = minor ? [0, Number(minor)] : undefined;
      return found ? { at: locate(index + line.indexOf(found)), release } : [];
    });
  });
}
