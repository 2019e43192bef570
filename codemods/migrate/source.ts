import type { Change, Outcome } from "../../src/core/change.js";
import type { Files } from "../../src/core/files.js";
import type { NavItem } from "../../src/documenter/make-file.js";
import type { Layout } from "./layout.js";
import type { MigrateOptions } from "./options.js";
import type { GitHubRepository } from "./publish/repository.js";

/** One run of `migrate`. */
export interface Migration {
  layout: Layout;
  /** The package as the run found it. */
  files: Files;
  options: MigrateOptions;
  /** Absent unless the package is on GitHub. */
  repository: GitHubRepository | undefined;
  /** Whether this run sets up publishing on GitHub Pages. */
  deploys: boolean;
  /** Takes the diagnostics. When `plan` is called, it holds the edits of the package's docstrings already. */
  outcome: Outcome;
}

/** A kind of legacy documentation. Each has a folder here, and a row in sources.ts. */
export interface LegacySource {
  /** Completes "Found ...", as in "a Sphinx manual". */
  description: string;
  /** The file or folder that shows that the package has this kind. Every source is asked, so it reports nothing. */
  detect(migration: Migration): string | undefined;
  /** Reads what `detect` found. Gives nothing after an error that leaves no site to write. */
  plan(found: string, migration: Migration): SitePlan | undefined;
}

/** What a source makes of the old documentation. The scaffold adds the rest. */
export interface SitePlan {
  /** The pages in docs/src, the files that they use, and any edits of the site's own files. No removals. */
  changes: Change[];
  /** What the new make.jl says. Absent if the site has its own, which `changes` edits. */
  settings?: SiteSettings;
  /** The modules that must be loaded, for the docstrings that the pages show. */
  modules: readonly string[];
  /** What `--replace` removes: the old pages, the originals of files that moved, and the old tool's own files. */
  obsolete?: readonly string[];
  /** Whether a file is there only for the old documentation. If the site has a copy of it, `--replace` removes it too. */
  owns?(path: string): boolean;
  /** Other files that belong to the old documentation, or that its pages quote. They are not edited. */
  untouched?: readonly string[];
  /** Matches a command that runs the old tool. CI steps that hold one are reported. */
  oldCommand?: RegExp;
  oldAddresses?: OldAddresses;
  nextSteps?: readonly string[];
  /** A flag that the user may want. It is shown in a dry run too, since after the real run it comes too late. */
  hint?: string | undefined;
}

export interface SiteSettings {
  /** By default the package's name. */
  sitename?: string;
  authors?: string;
  /** For search engines and link previews. */
  description?: string;
  /** Used if the package has no Project.toml that gives one. */
  version?: string;
  /** Plain text for the footer, such as "© 2024 Kelp Trust". */
  copyright?: string;
  /** A tag such as "ja", unless the pages are in English. */
  language?: string;
  /** The sidebar, with paths from docs/src. By default, the home page and then the others by name. */
  pages?: readonly NavItem[];
  /** KaTeX's macros, by their names with the backslash. */
  macros?: ReadonlyMap<string, string>;
  /** The path of an image. The scaffold copies it, as it does the favicon, the styles and the scripts. */
  logo?: string;
  darkLogo?: string;
  favicon?: string;
  /** Paths or web addresses. */
  styles?: readonly string[];
  scripts?: readonly string[];
}

/** Where the old site's links lead now. Pages are named by their paths from docs/src, such as "guide/use.md". */
export interface OldAddresses {
  /** The page for each old path that had one, such as "guide/use.html" or "guide/use/". */
  pages: ReadonlyMap<string, string>;
  /** For each page, the HTML id that each old `#fragment` has there. */
  anchors: ReadonlyMap<string, ReadonlyMap<string, string>>;
}
