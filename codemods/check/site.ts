import { type Files, listAll } from "../../src/core/files.js";
import { lazy } from "../../src/core/lazy.js";
import { type Anchors, siteAnchors, slugText } from "../../src/documenter/anchors.js";
import type { BuildScript } from "../../src/documenter/build-script.js";
import { isPageOf, type SiteRoot } from "../../src/documenter/site-root.js";
import { ifSound } from "../../src/julia/errors.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { type CheckedText, readPage } from "./document.js";
import { Fragments } from "./fragments.js";
import { Generated } from "./generated.js";
import { squashed } from "./names.js";
import { SiteDocs } from "./site-docs.js";

/** All that can be known of a Documenter site without running Julia. */
export class CheckedSite {
  readonly folder: string;
  readonly script: BuildScript | undefined;
  readonly pages: ReadonlyMap<string, CheckedText>;
  /** False if a page cannot be read, so that nothing is proven by not finding it. */
  readonly isWhole: boolean;
  readonly anchors: Anchors;
  readonly docs: SiteDocs;
  readonly generated: Generated;
  private readonly fragments = new Map<string, Fragments>();

  /** `home` is the folder of the package, or else the one around the site. */
  constructor(
    root: SiteRoot,
    home: string,
    readonly files: Files,
    model: PackageModel | undefined,
  ) {
    const { folder, script } = root;
    this.folder = folder;
    this.script = script;
    const paths = listAll(files, folder).filter((path) => isPageOf(root, path));
    const pages = paths.flatMap((path) => ifSound(() => readPage(files.read(path), path)) ?? []);
    this.pages = new Map(pages.map((page) => [page.path, page]));
    this.isWhole = pages.length === paths.length;
    this.anchors = siteAnchors(pages);
    this.docs = new SiteDocs(pages, script, model);
    this.generated = new Generated(root, home, this.pages, files);
  }

  /** The slug of a heading whose slug or title differs from `name` only in case and punctuation. */
  similarAnchor(name: string): string | undefined {
    return this.slugsByName().get(squashed(name));
  }

  fragmentsOf(path: string): Fragments | undefined {
    const page = this.pages.get(path);
    if (page && !this.fragments.has(path)) this.fragments.set(path, new Fragments(page));
    return this.fragments.get(path);
  }

  private readonly slugsByName = lazy(() => {
    const slugs = new Map<string, string>();
    for (const [slug, [anchor, ...others]] of this.anchors) {
      if (!anchor || others.length > 0) continue;
      const [first] = anchor.heading.children;
      if (first?.type === "link") slugs.set(squashed(slugText(first.children)), slug);
      slugs.set(squashed(slug), slug);
    }
    slugs.delete("");
    return slugs;
  });
}
