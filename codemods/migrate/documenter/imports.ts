import { importsIn, readImport } from "../../../src/julia/imports.js";
import type { Span } from "../../../src/julia/tokens.js";
import { phrasesOf, spanOf } from "../../../src/julia/tree.js";
import type { OldScript } from "./script.js";

/** They work only with Documenter 0.x. Version 1 writes LaTeX itself, and no Markdown. */
export const RETIRED_PACKAGES = ["DocumenterMarkdown", "DocumenterLaTeX"];

/** What version 1 no longer has: `Deps.pip`, `Travis.genkeys`, `Documenter.Utilities` and the like. */
const REMOVED_NAME =
  /\b(?:Deps\.pip|Travis\.genkeys|Documenter(?:Markdown|LaTeX)|Documenter\.(?:generate|Anchors|CrossReferences|Deps|DocChecks|DocTests|Documents|Formats|Utilities|Writers\.(?!HTMLWriter)\w+))\b/g;
/** What the package manager of Julia 0.6 had, and today's lacks. */
const OLD_PKG_CALL = /\bPkg\.(?:dir|clone|checkout)\b/g;

/** Takes out the retired packages, and makes sure that the name `Documenter` is defined. */
export function upgradeImports(script: OldScript, needsName: boolean): void {
  const imports = phrasesOf(script.source.root).flatMap(({ items, statement }) => {
    const found = statement && readImport(items);
    return found?.index === 0 ? { ...found, statement: spanOf(items) } : [];
  });
  for (const { entries, statement, keyword } of imports) {
    const kept = entries.filter(({ paths }) => !RETIRED_PACKAGES.includes(paths[0]?.split(".")[0] ?? ""));
    if (kept.length === entries.length) continue;
    const list = kept.map(({ items }) => script.textOf(items)).join(", ");
    script.replace([list ? statement : withItsLine(script, statement)], list && `${keyword} ${list}`);
    script.report(
      "setting-upgraded",
      statement,
      "this package works only with Documenter 0.x, and is no longer loaded",
    );
  }
  const isBound = imports.some(({ entries }) =>
    entries.some(({ names }) => names.some(({ as }) => as === "Documenter")),
  );
  const selective = imports.find(({ entries }) => entries.some(({ paths }) => paths[0]?.startsWith("Documenter.")));
  if (needsName && !isBound && selective) {
    script.replaceIndented(
      [{ start: selective.statement.start, end: selective.statement.start }],
      "import Documenter\n",
    );
  }
}

function withItsLine({ source: { text } }: OldScript, { start, end }: Span): Span {
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  const rest = /^[ \t;]*\n?/.exec(text.slice(end, end + 200))?.[0] ?? "";
  const isAlone = rest.endsWith("\n") && text.slice(lineStart, start).trim() === "";
  return isAlone ? { start: lineStart, end: end + rest.length } : { start, end: end + rest.replace("\n", "").length };
}

/** Reports what is left, after all edits, of names that Documenter 1 or today's Julia lacks. */
export function reportRemovedNames(script: OldScript): void {
  const { text, tokens } = script.source;
  const nameStarts = new Set(tokens.filter(({ kind }) => kind === "name").map(({ start }) => start));
  const report = (start: number, name: string, where: string) => {
    const span = { start, end: start + 1 };
    if (!nameStarts.has(start) || script.isGone(span)) return;
    script.report("upgrade-by-hand", span, `${name} does not exist ${where}; remove or replace its use`);
  };
  for (const { 0: name, index } of text.matchAll(REMOVED_NAME)) report(index, name, "with Documenter 1");
  for (const { 0: name, index } of text.matchAll(OLD_PKG_CALL)) report(index, name, "in today's Julia");
  for (const { items, paths, isSelective } of importsIn(script.source)) {
    const isWrittenWhole = script.textOf(items).search(REMOVED_NAME) >= 0;
    const picked = isSelective && !isWrittenWhole ? paths.filter((path) => path.search(REMOVED_NAME) === 0) : [];
    for (const path of picked) report(spanOf(items).start, path, "with Documenter 1");
  }
}
