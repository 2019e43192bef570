import { type KatexSetup, katexSetupOf } from "../../src/documenter/math-engine.js";
import { formulaFault, formulaMacros } from "../../src/markdown/formula.js";
import { UNKNOWN } from "../fences/markdown/unknown.js";
import { type CheckedText, type Flag, offsetOf } from "./document.js";
import type { CheckedSite } from "./site.js";

/** `\gdef\R{...}` and its kin, which last to the end of the page. */
const GLOBAL_DEFINITION = /\\(?:gdef|xdef|global\s*\\[a-z]+)\s*(\\[A-Za-z]+)/g;
const UNKNOWN_COMMAND = /^(?:Undefined control sequence|No such environment): (\S+)/;

/** The engine of each site, and the verdict on each formula so far: manuals repeat theirs. */
const engines = new WeakMap<CheckedSite, { setup: KatexSetup | undefined; faults: Map<string, string | undefined> }>();

/** Documenter builds a page with a bad formula, and its readers see the formula's source. */
export function checkFormulas(document: CheckedText, flag: Flag, site: CheckedSite | undefined): void {
  const formulas = document.nodes.filter((node) => node.type === "math" || node.type === "inlineMath");
  if (formulas.length === 0 || !site?.script) return;
  const engine = engines.get(site) ?? { setup: katexSetupOf(site.script), faults: new Map() };
  engines.set(site, engine);
  const { setup, faults } = engine;
  if (!setup) return;
  const macros = formulaMacros(setup.macros);
  let hasDefinitions = false;
  for (const node of formulas) {
    const tex = node.value;
    if (tex.includes(UNKNOWN)) continue;
    hasDefinitions ||= tex.search(GLOBAL_DEFINITION) >= 0;
    const key = `${node.type} ${tex}`;
    const fault =
      !hasDefinitions && faults.has(key) ? faults.get(key) : formulaFault(tex, node.type === "math", macros);
    if (!hasDefinitions) faults.set(key, fault);
    const unknown = fault && UNKNOWN_COMMAND.exec(fault)?.[1];
    if (!fault || (unknown && (!setup.isComplete || isDefinedAround(unknown, document, site)))) continue;
    flag("formula-rejected", offsetOf(node), `KaTeX cannot typeset this formula: ${fault}`);
  }
}

/** A docstring shares the definitions of whichever page shows it. */
function isDefinedAround(command: string, { kind }: CheckedText, { pages }: CheckedSite): boolean {
  const defines = ({ text }: CheckedText) => [...text.matchAll(GLOBAL_DEFINITION)].some(([, name]) => name === command);
  return kind === "docstring" && [...pages.values()].some(defines);
}
