import { type Diagnostic, reporter } from "../core/diagnostic.js";
import { attempt } from "../core/errors.js";
import type { CodemodOptions, Files } from "../core/files.js";
import { startOf } from "../core/location.js";
import { dirname, join } from "../core/paths.js";
import type { ParseOptions } from "../rst/extension.js";
import { toSourceLines } from "../rst/lines.js";
import type { Document } from "../rst/nodes.js";
import { resolveDocument } from "../rst/resolve.js";
import type { Snippet, SphinxConfig } from "./config.js";
import { type CustomMarkup, sphinxDialect } from "./dialect.js";
import { type Manual, pageName } from "./discover.js";
import { parseSource } from "./markdown/parse.js";
import { dropTemplate } from "./quickstart.js";
import { sphinxRules } from "./rules.js";

export interface Page {
  /** Sphinx's name for it: the path below the root, without the suffix. */
  name: string;
  path: string;
  document: Document;
  /** All that is found on this page, in its includes too. */
  diagnostics: Diagnostic[];
}

export interface Project extends Manual {
  files: Files;
  pages: Map<string, Page>;
  excusesFaults?: boolean | undefined;
}

export interface LoadOptions extends CustomMarkup, CodemodOptions {
  /** The role of `` `x` ``, in place of the one in conf.py. */
  defaultRole?: string;
  /** A fault that leaves no mark on the result is a note. That suits a run after which the RST is of no more use. */
  excusesFaults?: boolean;
}

/** Parses every page. Of those that cannot be read, only the ones that were asked for are errors. */
export function loadProject(manual: Manual, files: Files, diagnostics: Diagnostic[], options: LoadOptions): Project {
  const config = { ...manual.config, defaultRole: options.defaultRole ?? manual.config.defaultRole };
  const project: Project = { ...manual, config, files, pages: new Map(), excusesFaults: options.excusesFaults };
  for (const [done, path] of manual.sources.entries()) {
    options.onProgress?.(path, done, manual.sources.length);
    const failures = manual.requested.has(path) ? diagnostics : [];
    const name = pageName(path, manual) ?? path;
    const twin = project.pages.get(name);
    if (twin) {
      reporter(sphinxRules, failures)("duplicate-page", startOf(path), `another source gives the page "${name}" too`);
      continue;
    }
    attempt(
      failures,
      () => {
        const text = files.read(path, config.sourceEncoding);
        const readFile = includeReader(project, path);
        project.pages.set(name, { name, path, ...parsePage(text, config, options, { file: path, readFile }) });
      },
      path,
    );
  }
  return project;
}

/** A file that a page names: below the root if it starts with a slash, else beside the page, in includes too. */
export function sourcePath(name: string, pagePath: string, { root }: Manual): string {
  return join(name.startsWith("/") ? root : dirname(pagePath), name);
}

function includeReader(project: Project, pagePath: string): ParseOptions["readFile"] {
  return (name, from, encoding) => {
    const besidePage = sourcePath(name, pagePath, project);
    // docutils and old Sphinx look beside the file that holds the directive.
    const besideFile = sourcePath(name, from, project);
    const path =
      project.files.kind(besidePage) !== "file" && project.files.kind(besideFile) === "file" ? besideFile : besidePage;
    return { path, text: project.files.read(path, encoding ?? project.config.sourceEncoding) };
  };
}

/** Reads one text as Sphinx would, and resolves all that needs no other page. */
export function parsePage(
  text: string,
  config: SphinxConfig,
  custom: LoadOptions,
  options: ParseOptions,
): Pick<Page, "document" | "diagnostics"> {
  const found: Diagnostic[] = [];
  const lines = (snippet?: Snippet) => snippet && toSourceLines(snippet.text, snippet.at.file, snippet.at.line);
  const { document, diagnostics } = parseSource(text, config, {
    ...sphinxDialect(config, reporter(sphinxRules, found), custom),
    prolog: lines(config.prolog),
    epilog: lines(config.epilog),
    githubMarkup: true,
    mendsSlips: true,
    excusesFaults: custom.excusesFaults,
    prompt: "julia> ",
    ...options,
  });
  dropTemplate(document, reporter(sphinxRules, found));
  const { excusesFaults } = custom;
  const resolved = resolveDocument(document, { substitutions: defaultSubstitutions(config), excusesFaults });
  return { document, diagnostics: [...diagnostics, ...found, ...resolved] };
}

function defaultSubstitutions({ version, release, settings }: SphinxConfig): Record<string, string | Date> {
  const given = settings.get("today");
  const today = typeof given === "string" && given ? given : new Date();
  return { today, ...(version !== undefined && { version }), ...(release !== undefined && { release }) };
}
