import type { Files } from "../../src/core/files.js";
import { dirname } from "../../src/core/paths.js";
import { SiteFinder, type SiteRoot } from "../../src/documenter/site-root.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { Packages } from "../../src/julia/package/packages.js";
import { CheckedSite } from "./site.js";

/** The sites and packages around the files of one run, each read once. */
export class Sites {
  readonly finder: SiteFinder;
  readonly packages: Packages;
  private readonly known = new Map<string, CheckedSite>();

  constructor(
    private readonly files: Files,
    named: ReadonlySet<string>,
  ) {
    this.finder = new SiteFinder(files, named);
    this.packages = new Packages(files);
  }

  /** Nothing if a part of the site cannot be read, for then nothing is proven by not finding a name in it. */
  at(root: SiteRoot | undefined): CheckedSite | undefined {
    if (!root || this.files.kind(root.folder) !== "folder") return undefined;
    const home = this.finder.packageAround(root.folder) ?? this.outermostNear(root);
    const site = this.known.get(root.folder) ?? new CheckedSite(root, home, this.files, this.modelAround(home, root));
    this.known.set(root.folder, site);
    return site.isWhole ? site : undefined;
  }

  /** The package that `path` lies in, with `Main` as the build script of `root` leaves it. */
  modelAround(path: string, root: SiteRoot | undefined): PackageModel | undefined {
    const found = this.packages.around(path);
    return found && this.packages.model(found, root?.script?.path);
  }

  private outermostNear({ folder, script }: SiteRoot): string {
    const candidates = script ? [dirname(dirname(script.path)), dirname(script.path)] : [];
    return candidates.find((candidate) => this.files.kind(candidate) === "folder") ?? folder;
  }
}
