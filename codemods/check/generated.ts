import type { Files } from "../../src/core/files.js";
import { lazy } from "../../src/core/lazy.js";
import { basename, dirname, extname, isInside, join, relative, withoutExtension } from "../../src/core/paths.js";
import type { SiteRoot } from "../../src/documenter/site-root.js";
import { ifSound } from "../../src/julia/errors.js";
import type { CheckedText } from "./document.js";
import { squashed } from "./names.js";

/** What pages are made from: copied Markdown, and the sources of Literate, Weave, Quarto and notebooks. */
const PAGE_SOURCE = /\.(?:md|jl|jmd|qmd|ipynb)$/i;
/** Code that may take pages from outside the repository: `download(url)`, `run(...)`, `pkgdir(Other)`. */
const FETCHES = /\b(?:download|clone|run|pkgdir|pathof|pkgversion)\(/;
/** Code that computes a heading or a block: `"# $title"`, `(@id $name)`, `` `@docs ``. */
const COMPUTES = /@id [^)\n]*\$|"#+ +[^"\n]*\$|^#+ +\[?`?\$|`@(?:auto)?docs/m;
const DOCS_BLOCK = /```@(?:auto)?docs/;
/** A line that is a heading in Markdown, in a notebook or in one of Literate's comments, or that has one below it. */
const MAY_BE_HEADING = /^.*(?:#|@id ).*$|^.+(?=\r?\n[# ]*[-=]{3})/gm;
const REF_LINK = /\[[^[\]\n]*\]\(@ref\b[^()\n]*\)/g;
const RUNNING_BLOCK = /^@(?:example|eval|repl|setup)|^jldoctest/;
/** The extension of a file name that is computed: `"plot_$n.svg"` or `name * ".svg"`. */
const COMPUTED_NAME = /(?:\$[^"\n$]{0,80}|")(\.\w+)"/g;

/** What a build may add to the files that we see. Every answer errs toward "it may". */
export class Generated {
  /** `home` is the folder of the package, or else the one around the site. */
  constructor(
    private readonly root: SiteRoot,
    private readonly home: string,
    private readonly pages: ReadonlyMap<string, CheckedText>,
    private readonly files: Files,
  ) {}

  /** Whether a page that is made from the repository's own files may have a heading or a docstring of this name. */
  mayName(name: string): boolean {
    return this.makesPages() && this.names().includes(squashed(name));
  }

  /** Whether the build makes pages whose text is nowhere in the repository. */
  readonly isUnforeseeable = lazy(
    () => this.makesPages() && (FETCHES.test(this.scripts()) || COMPUTES.test(this.scripts())),
  );

  /** Whether a generated page may have a `@docs` or `@autodocs` block. */
  readonly mayShowDocstrings = lazy(
    () => this.isUnforeseeable() || (this.makesPages() && DOCS_BLOCK.test(this.sourceText())),
  );

  /** Whether the build may write this missing file. */
  mayWrite(path: string): boolean {
    const extension = extname(path);
    const name = stemOf(path);
    const isPage = extension === ".md";
    if (!isPage && this.blocksMayWrite()(name, extension)) return true;
    if (!this.makesPages()) return false;
    const isFolderNew = this.files.list(dirname(path)).length === 0;
    if (isFolderNew || this.isUnforeseeable() || this.mentions().includes(name)) return true;
    return !isPage && (this.fileNames().has(basename(path)) || this.sourcesMayWrite()(name, extension));
  }

  /** Whether the script may write a page, or lists one that another tool could make from a file of the repository. */
  private readonly makesPages = lazy(() => {
    const { script, folder } = this.root;
    const isMadeElsewhere = (page: string) =>
      !this.pages.has(page) && this.sources().some((path) => stemOf(path) === stemOf(page));
    return (
      script !== undefined && (!script.isPlain || script.pages.some(({ path }) => isMadeElsewhere(join(folder, path))))
    );
  });

  private readonly blocksMayWrite = lazy(() => {
    const blocks = [...this.pages.values()].flatMap(({ nodes }) => nodes.filter((node) => node.type === "code"));
    const code = blocks.flatMap(({ lang, value }) => (RUNNING_BLOCK.test(lang ?? "") ? value : [])).join("\n");
    const included = /\binclude\(/.test(code) ? this.sources().filter((path) => path.endsWith(".jl")) : [];
    return outputsOf([code, ...included.map((path) => this.textOf(path))].join("\n"));
  });

  /** What a script could copy into the site. */
  private readonly fileNames = lazy(() => new Set(this.files.list(this.home).map((path) => basename(path))));

  /** The files that could become a page, or be run by one. */
  private readonly sources = lazy(() =>
    this.files
      .list(this.home)
      .filter((path) => PAGE_SOURCE.test(path) && !this.pages.has(path) && !isInside(join(this.home, "src"), path)),
  );

  /** The Julia files beside and below the build script, but not in the source folder. */
  private readonly scripts = lazy(() => {
    const { script, folder } = this.root;
    const isScript = (path: string) => script && isInside(dirname(script.path), path) && !isInside(folder, path);
    const paths = this.sources().filter((path) => path.endsWith(".jl") && isScript(path));
    return paths.map((path) => this.textOf(path)).join("\n");
  });

  /** The names of all that could become a page, and what the scripts say. */
  private readonly mentions = lazy(() =>
    squashed(
      this.sources()
        .map((path) => relative(this.home, path))
        .join() + this.scripts(),
    ),
  );

  private readonly sourceText = lazy(() =>
    this.sources()
      .map((path) => this.textOf(path))
      .join("\n"),
  );

  /** All that a generated page could give a name to. A link to a name is no sign that the name exists. */
  private readonly names = lazy(() => {
    const text = this.sourceText();
    const naming = DOCS_BLOCK.test(text) ? text : (text.match(MAY_BE_HEADING)?.join("\n") ?? "");
    return this.mentions() + squashed(naming.replace(REF_LINK, ""));
  });

  private readonly sourcesMayWrite = lazy(() => outputsOf(this.sourceText()));

  private textOf(path: string): string {
    return ifSound(() => this.files.read(path)) ?? "";
  }
}

const stemOf = (path: string) => squashed(basename(withoutExtension(path)));

/** Tells whether `code` may write a file: it mentions the name, or computes a name with that extension. */
function outputsOf(code: string): (name: string, extension: string) => boolean {
  const words = squashed(code);
  const computed = new Set([...code.matchAll(COMPUTED_NAME)].map(([, extension]) => extension));
  return (name, extension) => (words !== "" && words.includes(name)) || computed.has(extension);
}
