import type { Code } from "mdast";
import type { Rewrite } from "../../../src/core/change.js";
import { type Diagnostic, reporter } from "../../../src/core/diagnostic.js";
import { applyLfEdits, type TextEdit, toLf } from "../../../src/core/edits.js";
import { locator } from "../../../src/core/location.js";
import { findDocstrings } from "../../../src/julia/docstrings.js";
import { scanJulia } from "../../../src/julia/scan.js";
import { fromJuliaMarkdown } from "../../../src/markdown/read/read.js";
import { nodesIn } from "../../../src/markdown/walk.js";
import { upgradeRules } from "./rules.js";

/** The first line of a code block: `{docs}`, or `{example name}`. */
const BRACED_BLOCK = /^\{(meta|docs|autodocs|eval|index|contents|example|repl)((?:[ \t][^{}`\n]*)?)\}[ \t]*(?:\n|$)/;
/** The address of a link: `{ref}`, or `{ref#name}`. */
const BRACED_ADDRESS = /^\{ref(?:#([^{}]+))?\}$/;
/** `{ref}`, `{docs}` or `{example name}`. */
const ANY_BRACES = /\{(?:ref|meta|docs|autodocs|eval|index|contents|example|repl)[} \t#]/;

/** Rewrites the markup that Documenter had until May 2016, in a page or in the docstrings of a Julia file. */
export function upgradeBraces(original: string, path: string): Rewrite {
  const diagnostics: Diagnostic[] = [];
  if (!ANY_BRACES.test(original)) return { text: original, diagnostics };
  const text = toLf(original);
  const edits = path.endsWith(".jl") ? docstringEdits(text, path) : markupEdits(text, path, true);
  const locate = locator(path, text);
  for (const { start } of edits) {
    reporter(upgradeRules, diagnostics)("setting-upgraded", locate(start), "markup in braces is written with @");
  }
  return { text: applyLfEdits(original, edits), diagnostics };
}

function docstringEdits(text: string, path: string): TextEdit[] {
  return findDocstrings(scanJulia(text, path)).flatMap(({ value }) => {
    const inSource = (offset: number) => value?.offsets[offset] ?? 0;
    const edits = value ? markupEdits(value.text, path, false) : [];
    // Only the braces are replaced, so the name keeps its escapes.
    return edits.map(({ start, end }) => {
      const span = { start: inSource(start), end: inSource(end - 1) + 1 };
      return { ...span, text: newAddress(text.slice(span.start, span.end), false) };
    });
  });
}

function markupEdits(text: string, file: string, isPage: boolean): TextEdit[] {
  const tree = fromJuliaMarkdown(text, { file });
  const blocks = isPage ? tree.children : [];
  const titles = new Set(
    blocks.flatMap((node) => (node.type === "heading" && node.children.length === 1 ? node.children : [])),
  );
  const links = nodesIn(tree).flatMap((node): TextEdit | [] => {
    if (node.type !== "link" || !BRACED_ADDRESS.test(node.url)) return [];
    const start = text.lastIndexOf(node.url, (node.position?.end.offset ?? 0) - node.url.length);
    return start < 0 ? [] : { start, end: start + node.url.length, text: newAddress(node.url, titles.has(node)) };
  });
  return [...blocks.flatMap((node) => (node.type === "code" ? blockEdit(node, text) : [])), ...links];
}

/** A named link that is all of a heading gave that heading its name. */
function newAddress(address: string, isHeading: boolean): string {
  const name = BRACED_ADDRESS.exec(address)?.[1];
  return name === undefined ? "@ref" : `${isHeading ? "@id" : "@ref"} ${name}`;
}

function blockEdit({ value, lang, position }: Code, text: string): TextEdit[] {
  const match = BRACED_BLOCK.exec(value);
  if (!match || !position || (lang && lang !== "julia")) return [];
  const start = text.lastIndexOf("\n", (position.start.offset ?? 0) - 1) + 1;
  const end = start + text.slice(start, position.end.offset).trimEnd().length;
  const body = value.slice(match[0].length).replace(/^\n+/, "").trimEnd();
  const longestRun = (body.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  const info = `@${match[1]} ${match[2]?.trim()}`.trim();
  return [{ start, end, text: `${fence}${info}\n${body && `${body}\n`}${fence}` }];
}
