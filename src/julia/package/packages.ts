import { toLf } from "../../core/edits.js";
import type { Files } from "../../core/files.js";
import { lazy } from "../../core/lazy.js";
import { dirname } from "../../core/paths.js";
import { outlineJulia } from "../scan.js";
import type { JuliaSource } from "../tree.js";
import { Loader } from "./loader.js";
import { PackageModel } from "./model.js";
import { type JuliaPackage, packageAt } from "./root.js";

/** The packages and Julia files of one run. Each file is scanned once, and only when it is asked for. */
export class Packages {
  private readonly sources = new Map<string, JuliaSource>();
  private readonly packages = new Map<string, JuliaPackage | undefined>();
  private readonly models = new Map<string, PackageModel>();

  constructor(private readonly files: Files) {}

  /** With LF line ends. Throws a `JuliaSyntaxError` or a `FileError`. */
  source(path: string): JuliaSource {
    const source = this.sources.get(path) ?? outlineJulia(toLf(this.files.read(path)), path);
    this.sources.set(path, source);
    return source;
  }

  /** The package that `path` is, or lies in. */
  around(path: string): JuliaPackage | undefined {
    if (!this.packages.has(path)) {
      const here = this.files.kind(path) === "folder" ? packageAt(path, this.files) : undefined;
      this.packages.set(path, here ?? (dirname(path) === path ? undefined : this.around(dirname(path))));
    }
    return this.packages.get(path);
  }

  /** `Main` is as `script` leaves it, or else as after `using` the package. */
  model(pkg: JuliaPackage, script?: string): PackageModel {
    const key = `${pkg.root}\n${script}`;
    const sourceOf = (path: string) => this.source(path);
    const model =
      this.models.get(key) ??
      new PackageModel(
        pkg,
        lazy(() => new Loader(pkg, this.files, sourceOf, script)),
        sourceOf,
      );
    this.models.set(key, model);
    return model;
  }
}
