import { type Files, selectFiles } from "../core/files.js";
import { ancestors, basename, dirname, isInside, join, relative } from "../core/paths.js";
import { ifSound } from "../julia/errors.js";
import { packageFolderOf } from "../julia/package/root.js";
import { isForAnotherTool, isForGitHubOnly, isMarkdownFile } from "./audience.js";
import { type BuildScript, readBuildScript } from "./build-script.js";

/** A site's source folder. Without a build script it is a guess. */
export interface SiteRoot {
  folder: string;
  script?: BuildScript;
}

const ROOT_PAGES = ["index.md", "conf.py"];

/** As `selectFiles`, but a folder gives only the Markdown that Julia reads. A named file is always taken. */
export function selectForJulia(paths: readonly string[], files: Files, isWanted: (path: string) => boolean): string[] {
  const finder = new SiteFinder(files, new Set(paths));
  return selectFiles(paths, files, (path) => isWanted(path) && (!isMarkdownFile(path) || finder.isForJulia(path)));
}

/** Whether Documenter makes a page of the file at `path`. */
export function isPageOf({ folder, script }: SiteRoot, path: string): boolean {
  if (!isInside(folder, path) || !path.endsWith(".md")) return false;
  return !script?.onlyListed || script.pages.some((page) => join(folder, page.path) === path);
}

/** Finds the site that a file belongs to. `named` are the paths that the user gave. */
export class SiteFinder {
  private readonly scripts = new Map<string, BuildScript | undefined>();
  private readonly packages = new Map<string, string | undefined>();

  constructor(
    private readonly files: Files,
    private readonly named: ReadonlySet<string> = new Set(),
  ) {}

  /** Whether a Markdown file is to be read as Julia reads it: it is a page of a site, or the user named it. */
  isForJulia(path: string): boolean {
    return this.named.has(path) || this.ofPage(path) !== undefined;
  }

  /** Nothing, for Markdown that Julia does not read, such as a package's README. */
  ofPage(path: string): SiteRoot | undefined {
    const folders = this.foldersAbove(path);
    const built = folders.map((folder) => this.builtIn(folder)).find((root) => root && isInside(root.folder, path));
    if (built) return isPageOf(built, path) ? built : undefined;
    const isElsewhere = (folder: string) => this.builtIn(folder) || isForAnotherTool(path, folder, this.files);
    if (isForGitHubOnly(path, this.files) || folders.some(isElsewhere) || this.isSuperseded(path)) return undefined;
    const folder = this.guessRoot(path, folders);
    return folder === undefined ? undefined : { folder };
  }

  /** Whether a file outside the site lies in a package that has one, and in no inner folder that the user gave. */
  isSuperseded(path: string): boolean {
    const home = this.packageAround(path);
    if (home === undefined || !this.ofPackage(home)) return false;
    return !ancestors(dirname(path)).some((folder) => this.named.has(folder) && !isInside(folder, home));
  }

  /** The site that may show the docstrings of a file in a package's `src` or `ext`. */
  ofSource(path: string): SiteRoot | undefined {
    const home = this.packageAround(path);
    return home !== undefined && /^(?:src|ext)\//.test(relative(home, path)) ? this.ofPackage(home) : undefined;
  }

  /** The site of the package in the folder `home`. */
  ofPackage(home: string): SiteRoot | undefined {
    return this.builtIn(join(home, "docs")) ?? this.builtIn(join(home, "doc"));
  }

  /** The folder of the package that `path` lies in, or else of the project whose site is in its docs/. */
  packageAround(path: string): string | undefined {
    const folder = dirname(path);
    if (!this.packages.has(folder)) {
      const home = packageFolderOf(path, this.files);
      const isHome = (above: string) => above === home || this.ofPackage(above) !== undefined;
      this.packages.set(folder, this.foldersAbove(path).find(isHome));
    }
    return this.packages.get(folder);
  }

  /** The site that a make.jl in `folder` builds. */
  builtIn(folder: string): SiteRoot | undefined {
    if (!this.scripts.has(folder)) {
      const path = join(folder, "make.jl");
      const read = () => readBuildScript(this.files.read(path), path, this.files);
      this.scripts.set(folder, this.holds(folder, ["make.jl"]) ? ifSound(read) : undefined);
    }
    const script = this.scripts.get(folder);
    return script && { folder: join(folder, script.source), script };
  }

  private guessRoot(path: string, folders: readonly string[]): string | undefined {
    const packageAt = folders.indexOf(this.packageAround(path) ?? "");
    const inner = packageAt < 0 ? folders : folders.slice(0, packageAt);
    const marked =
      inner.find((folder) => /\/docs?\/src$/.test(folder)) ??
      inner.findLast((folder) => this.holds(folder, ROOT_PAGES));
    const given = inner.findLast((folder) => this.named.has(folder));
    if (packageAt >= 0) return marked ?? inner.findLast((folder) => isDocsFolder(folder)) ?? given;
    return marked ?? given ?? dirname(path);
  }

  private foldersAbove(path: string): string[] {
    return ancestors(dirname(path)).filter((folder) => this.files.kind(folder) === "folder");
  }

  private holds(folder: string, names: readonly string[]): boolean {
    return names.some((name) => this.files.kind(join(folder, name)) === "file");
  }
}

function isDocsFolder(folder: string): boolean {
  return /^docs?$/.test(basename(folder));
}
