import { readPythonMarkdown } from "../../../src/commonmark/python/read.js";
import { type Diagnostic, reporter } from "../../../src/core/diagnostic.js";
import { attempt } from "../../../src/core/errors.js";
import { startOf } from "../../../src/core/location.js";
import { basename, dirname, extname, isInside, join, relative } from "../../../src/core/paths.js";
import type { MarkdownPage, MarkdownSite } from "../markdown/page.js";
import { hasDoctests, preparePage } from "../markdown/prepare.js";
import { convertMarkdownSite, pageReporter } from "../markdown/site.js";
import { asksForDocstrings } from "../options.js";
import { findRepository } from "../publish/repository.js";
import type { LegacySource, Migration, SitePlan } from "../source.js";
import { useAutodocs } from "./api-pages.js";
import { findMkdocsConfig, type MkdocsConfig, readMkdocsConfig } from "./config.js";
import { cleanLexiconPage, type LexiconKind, lexiconKind, withSignaturesAsCode } from "./lexicon.js";
import { ownFiles } from "./own-files.js";
import { type DocsFolder, linkCandidates, listDocsFolder, oldAddress } from "./pages.js";
import { mkdocsRules } from "./rules.js";
import { type MkdocsSetup, readSetup } from "./settings.js";
import { sidebar } from "./sidebar.js";

/** `mkdocs build`, `pip install mkdocs-material`, or an action such as `mhausenblas/mkdocs-deploy-gh-pages`. */
const MKDOCS_COMMAND = /\bmkdocs +(?:build|serve|gh-deploy)\b|\b(?:install|uses:) .*\bmkdocs/;

export const mkdocsSource: LegacySource = { description: "an MkDocs site", detect, plan };

/** A mkdocs.yml without pages is litter, unless it is asked for. One that cannot be read is reported by `plan`. */
function detect(migration: Migration): string | undefined {
  const { layout, files, options } = migration;
  const path = findMkdocsConfig(layout.root, files);
  const config = path && options.from !== "mkdocs" && readConfig(path, migration, []);
  return config && listDocsFolder(config, migration).pages.size === 0 ? undefined : path;
}

function plan(path: string, migration: Migration): SitePlan | undefined {
  const { layout, options, outcome } = migration;
  const config = readConfig(path, migration, outcome.diagnostics);
  if (!config) return undefined;
  // Pages that lay in docs/src were converted where they are, and are Julia Markdown by now.
  if (layout.site === "ours" && layout.siteRoot === config.docsDir)
    return { changes: [], modules: [], obsolete: config.paths };
  const folder = listDocsFolder(config, migration);
  if (folder.pages.size === 0) {
    const at = config.settings.get("docs_dir")?.at ?? startOf(path);
    reporter(mkdocsRules, outcome.diagnostics)(
      "invalid-mkdocs-config",
      at,
      `${relative(layout.root, config.docsDir)} has no pages`,
    );
    return undefined;
  }
  const setup = readSetup(config, migration);
  const { pages, generated } = readPages(folder, setup, migration);
  const keepsApi = !asksForDocstrings(options);
  const autodocs = keepsApi ? [] : useAutodocs(generated, migration);
  const published = folder.published.filter((file) => !setup.dropped.includes(file));
  const { changes, anchors, macros } = convertMarkdownSite(siteOf(pages, config, migration), migration, published);
  const name = layout.juliaPackage?.name;
  const isLexiconGone = autodocs.length > 0 && autodocs.length === generated.size;
  const obsolete = ownFiles(config, folder, isLexiconGone, migration);
  return {
    changes,
    modules: name && (autodocs.length > 0 || pages.some(({ tree }) => hasDoctests(tree))) ? [name] : [],
    settings: { ...setup.settings, macros, pages: sidebar(config, pages, outcome.diagnostics) },
    obsolete: [...folder.pages.keys(), ...setup.dropped, ...obsolete],
    owns: (file) => published.includes(file),
    untouched: [...folder.all, ...setup.included],
    oldCommand: MKDOCS_COMMAND,
    hint: generated.size > 0 && keepsApi ? "With --api docs, Lexicon's pages become @autodocs blocks." : undefined,
    oldAddresses: { pages: new Map(pages.map((page) => [oldAddress(page.path, config), page.file])), anchors },
  };
}

/** Where a script filled docs_dir, the pages in the repository are those of a `src` folder. */
function readConfig(path: string, migration: Migration, diagnostics: Diagnostic[]): MkdocsConfig | undefined {
  const config = readMkdocsConfig(path, migration.files, diagnostics);
  const at = config?.settings.get("docs_dir")?.at;
  const hasPages = (one: MkdocsConfig) => listDocsFolder(one, migration).pages.size > 0;
  if (!config || !at || !/build|generated/.test(basename(config.docsDir)) || hasPages(config)) return config;
  const { root, siteRoot } = migration.layout;
  const source = [join(root, "doc/src"), siteRoot].map((docsDir) => ({ ...config, docsDir })).find(hasPages);
  if (!source) return config;
  if (migration.layout.site !== "ours") {
    const message = `a script filled this folder, and what it added is missing; the pages are read from ${relative(root, source.docsDir)}`;
    reporter(mkdocsRules, diagnostics)("mkdocs-generated-pages", at, message);
  }
  return source;
}

function readPages(folder: DocsFolder, { dialect }: MkdocsSetup, migration: Migration) {
  const { files, outcome } = migration;
  const report = pageReporter(outcome.diagnostics);
  const generated = new Map<MarkdownPage, LexiconKind>();
  const read = (path: string, file: string) => {
    const source = files.read(path);
    const kind = lexiconKind(source);
    const page = { ...readPythonMarkdown(path, kind ? withSignaturesAsCode(source) : source, dialect, report), file };
    preparePage(page, migration, report);
    if (kind) {
      cleanLexiconPage(page);
      generated.set(page, kind);
    }
    return page;
  };
  const pages = [...folder.pages].flatMap(
    ([path, file]) => attempt(outcome.diagnostics, () => read(path, file), path) ?? [],
  );
  return { pages, generated };
}

function siteOf(pages: MarkdownPage[], config: MkdocsConfig, { layout, files, repository }: Migration): MarkdownSite {
  const { docsDir, settings } = config;
  const repo = settings.get("repo_url")?.text;
  return {
    pages,
    repository:
      repository ??
      (repo && /^https:\/\/github\.com\/\w[\w-]*\/[\w.-]+\/?$/.test(repo)
        ? findRepository(layout, files, { repo })
        : undefined),
    isOnGitHub: false,
    // A page may be the README, linked or included, whose addresses start from the root.
    candidates: (address, page) => [...linkCandidates(address, page.path, config), join(layout.root, address)],
    placeOf(path, isEmbedded) {
      // A page that MkDocs left out is no download.
      if (extname(path) === ".md") return undefined;
      if (isInside(docsDir, path)) return relative(docsDir, path);
      return isEmbedded ? join("assets", basename(dirname(path)), basename(path)) : undefined;
    },
  };
}
