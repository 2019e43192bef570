import type { Diagnostic } from "../core/diagnostic.js";
import { memoryFiles } from "../core/files.js";
import { dirname } from "../core/paths.js";
import { defaultConfig } from "../sphinx/config.js";
import { type Page, type Project, parsePage } from "../sphinx/project.js";
import { Site } from "./site/site.js";
import { pageToMarkdown } from "./write.js";

/** Converts RST that stands in a docstring. With no manual around it, references become their plain text. */
export function convertFragment(
  rst: string,
  { file, firstLine }: { file: string; firstLine: number },
): { markdown: string; diagnostics: Diagnostic[] } {
  const page: Page = { name: "docstring", path: file, ...parsePage(rst, defaultConfig, {}, { file, firstLine }) };
  const project: Project = {
    root: dirname(file),
    config: defaultConfig,
    sources: [file],
    markdown: [],
    requested: new Set([file]),
    files: memoryFiles({}),
    pages: new Map([[page.name, page]]),
  };
  const { text, diagnostics } = pageToMarkdown(page, new Site(project), { docstring: true });
  // A docstring opens with its signatures, indented.
  const markdown =
    page.document.children[0]?.type === "desc"
      ? text.replace(/^(`{3,})julia\n(.*?)\n\1$/ms, (_, _fence, signatures: string) =>
          signatures.replace(/^/gm, "    "),
        )
      : text;
  return { markdown, diagnostics };
}
