import type { Files } from "../../src/core/files.js";
import { dirname } from "../../src/core/paths.js";
import { SiteFinder, type SiteRoot } from "../../src/documenter/site-root.js";
import { Site } from "./site.js";

/** The sites around the files of one run, each read once. */
export class Sites {
  readonly finder: SiteFinder;
  private readonly known = new Map<string, Site>();

  constructor(
    private readonly files: Files,
    named: ReadonlySet<string>,
  ) {
    this.finder = new SiteFinder(files, named);
  }

  /** Nothing if a part of the site cannot be read, for then nothing is proven by not finding a name in it. */
  at(root: SiteRoot | undefined): Site | undefined {
    if (!root || this.files.kind(root.folder) !== "folder") return undefined;
    const home = this.finder.packageAround(root.folder) ?? this.outermostNear(root);
    const site = this.known.get(root.folder) ?? new Site(root, home, this.files);
    this.known.set(root.folder, site);
    return site.isWhole ? site : undefined;
  }

  private outermostNear({ folder, script }: SiteRoot): string {
    const candidates = script ? [dirname(dirname(script.path)), dirname(script.path)] : [];
    return candidates.find((candidate) => this.files.kind(candidate) === "folder") ?? folder;
  }
}
