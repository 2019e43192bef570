import type { Rewrite } from "../../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection } from "../../src/core/diagnostic.js";
import { lazy } from "../../src/core/lazy.js";
import { lineStarts } from "../../src/core/location.js";
import { findDocstrings } from "../../src/julia/docstrings.js";
import { asEmbedded } from "../fences/docstrings.js";
import { mendEmbedded } from "../fences/pages.js";
import { mendRst } from "../fences/rst/mend.js";
import type { MarkdownRule } from "../fences/rules.js";
import { fencesText } from "../fences.js";
import type { RstSources } from "../rst/sources.js";
import { joinLiteralMarkers } from "../tidy/literal-markers.js";
import { pageFindings, siteScriptedBy, sourceFindings } from "./findings.js";
import { underScript } from "./leniency.js";
import type { Sites } from "./sites.js";

/** What the files of one run share. */
export interface Run {
  sites: Sites;
  rst: RstSources;
  legacy(): ReadonlyMap<string, readonly Diagnostic[]>;
  selection: RuleSelection;
}

export type Checker = (text: string, path: string, run: Run) => Diagnostic[];

/** Julia's reading of such a line is as often the author's as not. */
const OFTEN_MEANT: MarkdownRule = "unclear-continuation";

export const checkMarkdown: Checker = (text, path, { sites, selection }) => {
  const findings = [...faults(fencesText(text, path, selection)), ...pageFindings(text, path, sites)];
  return underScript(findings, sites.finder.ofPage(path)?.script);
};

export const checkJulia: Checker = (_, path, { sites, legacy, selection }) => {
  const source = sites.packages.source(path);
  const { text } = source;
  const mendable = (legacy().get(path) ?? []).filter(({ rule }) => isSelected(rule, selection));
  const lines = new Set(mendable.map(({ line }) => line));
  // Where docile would attach the docstring, its finding has the better remedy.
  const own = sourceFindings(source, sites).filter(
    ({ rule, line }) => rule !== "detached-docstring" || !lines.has(line),
  );
  const misread = faults(mendEmbedded(text, path, selection, () => asEmbedded(findDocstrings(source), text)));
  const root = sites.finder.ofSource(path) ?? siteScriptedBy(path, sites);
  // Documenter runs only the doctests of the `modules` that it is given.
  const starts = lazy(() => lineStarts(text));
  const runsDoctest = ({ line }: Diagnostic) => {
    const docs = sites.at(root)?.docs;
    return docs?.modules().known.includes(docs.model?.moduleAt(path, starts()[line - 1] ?? 0) ?? "") ?? false;
  };
  return underScript([...own, ...mendable, ...misread], root?.script, runsDoctest);
};

/** What tidy would join reads the same either way, so it stays a note. */
export const checkRst: Checker = (text, path, { rst, selection }) => [
  ...faults(mendRst(text, path, { ...selection, defaultRole: rst.defaultRoleOf(path, text) })),
  ...joinLiteralMarkers(text, path, selection).diagnostics,
];

/** A codemod notes what it has mended. Here nothing is mended, so each is still a fault. */
function faults({ diagnostics }: Rewrite): Diagnostic[] {
  return diagnostics
    .filter(({ rule }) => rule !== OFTEN_MEANT)
    .map((found) => (found.severity === "note" ? { ...found, severity: "warning" } : found));
}
