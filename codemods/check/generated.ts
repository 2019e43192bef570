import { lazy } from "../../src/core/lazy.js";
import { basename, dirname, extname, isInside, join, relative, withoutExtension } from "../../src/core/paths.js";
import { squashed } from "./names.js";
import type { CheckedSite } from "./site.js";

/** What pages are made from: copied Markdown, and the sources of Literate, Weave, Quarto and notebooks. */
const PAGE_SOURCE = /\.(?:md|jl|jmd|qmd|ipynb)$/i;
/**
 * Code that takes pages from outside the repository, as `download(url)` does, or computes their headings or `@docs`
 * blocks, as `"# $title"` does.
 */
const UNFORESEEABLE =
  /\b(?:download|clone|run|pkgdir|pathof|pkgversion)\(|@id [^)\n]*\$|"#+ +[^"\n]*\$|^#+ +\[?`?\$|`@(?:auto)?docs/m;
const DOCS_BLOCK = /```@(?:auto)?docs/;
const RUNNING_BLOCK = /^@(?:example|eval|repl|setup)|^jldoctest/;

/** What a build may add to the files that we see. Every answer errs toward "it may". */
export class Generated {
  constructor(private readonly site: CheckedSite) {}

  /** Whether a generated page may have a heading or a docstring of this name. */
  mayName(name: string): boolean {
    if (!this.site.generatesPages) return false;
    return this.isUnforeseeable() || this.material().includes(squashed(name));
  }

  /** Whether a generated page may have a `@docs` or `@autodocs` block. */
  mayShowDocstrings(): boolean {
    return this.site.generatesPages && (this.isUnforeseeable() || DOCS_BLOCK.test(this.sourceText()));
  }

  /** Whether the build may write this missing file. */
  mayWrite(path: string): boolean {
    const extension = extname(path);
    const name = squashed(basename(withoutExtension(path)));
    const isPage = extension === ".md";
    if (!isPage && this.blocksMayWrite()(name, extension)) return true;
    if (!this.site.generatesPages) return false;
    const isFolderNew = this.site.files.list(dirname(path)).length === 0;
    if (isFolderNew || this.isUnforeseeable() || this.mentions().includes(name)) return true;
    return !isPage && (this.fileNames().has(basename(path)) || this.sourcesMayWrite()(name, extension));
  }

  /** Whether the repository holds a file from which another tool could make this page. */
  hasSourceFor(page: string): boolean {
    const name = squashed(basename(withoutExtension(page)));
    return this.sources().some(
      (path) => !this.site.pages.has(path) && squashed(basename(withoutExtension(path))) === name,
    );
  }

  private readonly blocksMayWrite = lazy(() =>
    outputsOf(
      [...this.site.pages.values()]
        .flatMap(({ nodes }) => nodes.filter((node) => node.type === "code"))
        .filter(({ lang }) => RUNNING_BLOCK.test(lang ?? ""))
        .map(({ value }) => value)
        .join("\n"),
    ),
  );

  /** What a script could copy into the site. */
  private readonly fileNames = lazy(() => new Set(this.site.files.list(this.site.home).map((path) => basename(path))));

  private readonly sources = lazy(() => {
    const { files, home } = this.site;
    return files.list(home).filter((path) => PAGE_SOURCE.test(path) && !isInside(join(home, "src"), path));
  });

  /** The Julia files beside and below the build script, but not in the source folder. */
  private readonly scripts = lazy(() => {
    const { script, folder } = this.site;
    const isScript = (path: string) => script && isInside(dirname(script.path), path) && !isInside(folder, path);
    const paths = this.sources().filter((path) => path.endsWith(".jl") && isScript(path));
    return paths.map((path) => this.site.textOf(path)).join("\n");
  });

  private readonly isUnforeseeable = lazy(() => UNFORESEEABLE.test(this.scripts()));

  /** The names of all that could become a page, and what the scripts say. */
  private readonly mentions = lazy(() => {
    const paths = this.sources().filter((path) => !this.site.pages.has(path));
    return squashed(paths.map((path) => relative(this.site.home, path)).join() + this.scripts());
  });

  /** The text of all that could become a page. A link to a name is no sign that the name exists. */
  private readonly sourceText = lazy(() =>
    this.sources()
      .map((path) => (this.site.pages.has(path) ? "" : this.site.textOf(path)))
      .join("\n")
      .replace(/\[[^[\]\n]*\]\(@ref\b[^()\n]*\)/g, ""),
  );

  private readonly material = lazy(() => this.mentions() + squashed(this.sourceText()));

  private readonly sourcesMayWrite = lazy(() => outputsOf(this.sourceText()));
}

/** Tells whether `code` may write a file: it mentions the name, or computes a name with that extension. */
function outputsOf(code: string): (name: string, extension: string) => boolean {
  const words = squashed(code);
  const computed = new Set([...code.matchAll(/(?:\$[^"\n$]{0,80}|")(\.\w+)"/g)].map(([, extension]) => extension));
  return (name, extension) => (code !== "" && words.includes(name)) || computed.has(extension);
}
