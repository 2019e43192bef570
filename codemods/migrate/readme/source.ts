import { readGithubMarkdown } from "../../../src/commonmark/github.js";
import { fence, text } from "../../../src/convert/mdast.js";
import type { Create } from "../../../src/core/change.js";
import { reporter } from "../../../src/core/diagnostic.js";
import { attempt } from "../../../src/core/errors.js";
import { startOf } from "../../../src/core/location.js";
import { basename, dirname, isInside, join, relative } from "../../../src/core/paths.js";
import { HOME, type NavItem } from "../../../src/documenter/make-file.js";
import { Packages } from "../../../src/julia/package/packages.js";
import type { MarkdownPage, MarkdownSite } from "../markdown/page.js";
import { hasDoctests, preparePage } from "../markdown/prepare.js";
import { convertMarkdownSite, pageReporter } from "../markdown/site.js";
import { withoutDocstrings } from "../next-steps.js";
import { asksForDocstrings } from "../options.js";
import { textOrNothing } from "../search.js";
import type { LegacySource, Migration, SitePlan } from "../source.js";
import { writeSitePage } from "../write-page.js";
import { dropBadges } from "./badges.js";
import { readmeRules } from "./rules.js";

export const readmeSource: LegacySource = { description: "a README", detect, plan };

function detect({ layout: { root, juliaPackage }, files }: Migration): string | undefined {
  if (!juliaPackage) return undefined;
  const isReadme = (path: string) => /^readme\.(?:md|markdown)$/i.test(basename(path)) && !files.isIgnored(path);
  const found = files.list(root).filter(isReadme);
  return [root, join(root, ".github")].flatMap((folder) => found.filter((path) => dirname(path) === folder))[0];
}

function plan(path: string, migration: Migration): SitePlan | undefined {
  const { layout, files, options, outcome } = migration;
  const present = files
    .list(layout.siteRoot)
    .filter((one) => one.endsWith(".md"))
    .map((one) => relative(layout.siteRoot, one));
  const freeName = (...stems: string[]) => {
    const isFree = (stem: string) => !present.some((file) => file.toLowerCase() === `${stem}.md`);
    return `${stems.find(isFree) ?? `${stems.at(-1)}-${present.length}`}.md`;
  };
  const page = attempt(
    outcome.diagnostics,
    () => readPage(path, freeName("index", "overview", "readme"), migration),
    path,
  );
  if (!page) return undefined;
  const { changes, macros } = convertMarkdownSite(siteOf(page, migration), migration);
  const pages: NavItem[] = [HOME];
  if (page.file !== "index.md") {
    pages.push({ title: [text("Overview")], file: page.file });
    reporter(readmeRules, outcome.diagnostics)("home-page-kept", startOf(path), `the README becomes ${page.file}`);
  }
  for (const file of present) if (file !== "index.md") pages.push({ file });
  const name = layout.juliaPackage?.name;
  const showsDocstrings = present.some((file) =>
    /^```+ *@(?:auto)?docs\b/m.test(textOrNothing(join(layout.siteRoot, file), files)),
  );
  const addsApi = asksForDocstrings(options) && !showsDocstrings;
  const modules = name && (addsApi || showsDocstrings || hasDoctests(page.tree)) ? [name] : [];
  if (addsApi) {
    const file = freeName("api", "reference");
    changes.push(apiPage(join(layout.siteRoot, file), migration));
    pages.push({ file });
  }
  const advice = addsApi || showsDocstrings ? {} : withoutDocstrings(layout);
  return { changes, modules, settings: { pages, macros }, untouched: [path], ...advice };
}

function readPage(path: string, file: string, migration: Migration): MarkdownPage {
  const { diagnostics } = migration.outcome;
  const report = pageReporter(diagnostics);
  const page = { ...readGithubMarkdown(path, migration.files.read(path), report), file };
  preparePage(page, migration, report);
  const [first] = dropBadges(page.tree);
  if (first) reporter(readmeRules, diagnostics)("badges-dropped", first, "the badges are left out of the site");
  return page;
}

function siteOf(page: MarkdownPage, { layout: { root, siteRoot }, files, repository }: Migration): MarkdownSite {
  const top = repository?.root ?? files.repository?.(root)?.root ?? root;
  return {
    pages: [page],
    repository,
    isOnGitHub: true,
    candidates: (address) => [join(address.startsWith("/") ? top : dirname(page.path), address)],
    placeOf(path, isEmbedded) {
      if (isInside(siteRoot, path)) return relative(siteRoot, path);
      // With no repository to link to, any file comes along that Documenter would not take for a page.
      if (!isEmbedded && (repository || path.endsWith(".md"))) return undefined;
      return relative(root, path)
        .replace(/^(?:\.\.\/)+|^docs?\//, "")
        .replace(/(?<=^|\/)\.+/g, "");
    },
  };
}

function apiPage(path: string, { layout: { juliaPackage }, files, outcome }: Migration): Create {
  const model = juliaPackage && new Packages(files).model(juliaPackage);
  const name = juliaPackage?.name ?? "";
  // Documenter fails on a module that is not there, such as an extension that only old releases of Julia include.
  const isLoaded = (module: string) =>
    module !== name &&
    model?.definitionsNamed(module.replace(/.*\./, "")).some(({ declaration }) => declaration.isCertain);
  const modules = [name, ...(model?.submodules(name) ?? []).filter(isLoaded)];
  const autodocs = fence("@autodocs", `Modules = [${modules.join(", ")}]`);
  return writeSitePage(
    { path, tree: { type: "root", children: [{ type: "heading", depth: 1, children: [text("API")] }, autodocs] } },
    outcome.diagnostics,
  );
}
