import { isInside } from "../../core/paths.js";
import { type Manual, pageName } from "../discover.js";
import { buildsMarkdown } from "./settings.js";

/**
 * Makes sources of the Markdown files that Sphinx built. Those in `site`, the folder of the results, are in Julia
 * Markdown, as is one beside an RST page of its name.
 */
export function withMarkdownPages(
  manual: Manual,
  site: string | undefined,
  isRequested: (path: string) => boolean,
): Manual {
  if (!buildsMarkdown(manual.config)) return manual;
  const config = { ...manual.config, sourceSuffixes: [...manual.config.sourceSuffixes, ".md"] };
  const nameOf = (path: string) => pageName(path, { root: manual.root, config });
  const rstPages = new Set(manual.sources.map(nameOf));
  const isSource = (path: string) => !rstPages.has(nameOf(path)) && !(site !== undefined && isInside(site, path));
  const pages = manual.markdown.filter(isSource);
  return {
    ...manual,
    config,
    sources: [...manual.sources, ...pages].sort(),
    markdown: manual.markdown.filter((path) => !isSource(path)),
    requested: new Set([...manual.requested, ...pages.filter(isRequested)]),
  };
}
