import type { Diagnostic } from "../core/diagnostic.js";
import { memoryFiles } from "../core/files.js";
import { dirname } from "../core/paths.js";
import { toJuliaMarkdown } from "../markdown/write/write.js";
import { defaultConfig } from "../sphinx/config.js";
import { type Page, type Project, parsePage } from "../sphinx/project.js";
import { Site } from "./site/site.js";
import { pageToMarkdown } from "./write.js";

interface Origin {
  file: string;
  firstLine: number;
}

interface Converted {
  markdown: string;
  diagnostics: Diagnostic[];
}

/**
 * Julia's docstrings of 2015 give signatures in what RST takes for a comment, `..  f(x)`, or directly below a lone
 * `::`. Further signatures follow on indented lines. Directives, targets, footnotes and substitutions are none such.
 */
const SIGNATURES =
  /(?<=^|\n\n)(?:::\n +|\.\. (?! *(?:[\w.:+-]+::(?:\s|$)|_.*:(?:\s|$)|\[\S+\]\s|\|\S.*\|\s+\w+::))(?: +|(?=@|\S+\()))(\S.*(?:\n +\S.*)*)/g;

/** Converts RST that stands in a docstring. With no manual around it, references become their plain text. */
export function convertFragment(rst: string, { file, firstLine }: Origin): Converted {
  const parts: Converted[] = [];
  let line = firstLine;
  // The split gives prose and signatures in turn.
  const pieces = rst.split(SIGNATURES);
  const markers = [...rst.matchAll(SIGNATURES)];
  for (const [index, piece] of pieces.entries()) {
    const written = index % 2 === 0 ? piece : (markers[index >> 1]?.[0] ?? "");
    if (index % 2 === 1) parts.push({ markdown: signatureBlock(piece, parts.length === 0), diagnostics: [] });
    else if (piece.trim() !== "")
      parts.push(convertProse(index > 0 ? dedent(piece) : piece, { file, firstLine: line }));
    line += written.split("\n").length - 1;
  }
  const blocks = parts.map(({ markdown }) => markdown).filter((markdown) => markdown !== "");
  return { markdown: blocks.join("\n"), diagnostics: parts.flatMap(({ diagnostics }) => diagnostics) };
}

/** The text below a signature is often indented, as that of a directive would be. It is no quotation. */
function dedent(rst: string): string {
  const margin = (rst.match(/^ *(?=\S)/gm) ?? []).reduce((least, { length }) => Math.min(least, length), Infinity);
  return rst.replace(/^ +/gm, (spaces) => spaces.slice(margin));
}

/** Further down, indented lines could be taken for more of a list or a note. */
function signatureBlock(signatures: string, isFirst: boolean): string {
  const lines = signatures.split("\n").map((line) => line.trim());
  if (isFirst) return lines.map((line) => `    ${line}\n`).join("");
  return toJuliaMarkdown({ type: "root", children: [{ type: "code", lang: "julia", value: lines.join("\n") }] });
}

function convertProse(rst: string, { file, firstLine }: Origin): Converted {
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
