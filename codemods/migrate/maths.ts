import type { MathEngine } from "../../src/convert/site/site.js";
import type { Report } from "../../src/core/diagnostic.js";
import { startOf } from "../../src/core/location.js";
import { join } from "../../src/core/paths.js";
import { readPreamble } from "../../src/documenter/macros.js";
import { type FormulaMacros, formulaFault, formulaMacros } from "../../src/markdown/formula.js";
import type { Manual } from "../../src/sphinx/discover.js";
import type { PythonValue } from "../../src/sphinx/python.js";
import type { MigrateRule } from "./rules.js";

const IMAGE_PREAMBLES = ["pngmath_latex_preamble", "imgmath_latex_preamble"];
const MATHJAX_MACROS = [
  ["mathjax_config", "TeX", "Macros"],
  ["mathjax2_config", "TeX", "Macros"],
  ["mathjax3_config", "tex", "macros"],
  ["mathjax4_config", "tex", "macros"],
];
/** Formulas use these without defining them. */
const COMMON = new Map([
  ["\\bm", "\\boldsymbol{#1}"],
  ["\\mbox", "\\text{#1}"],
]);
/** What KaTeX 0.16.8, which Documenter loads, lacks and can imitate. Each is handed to it only if a formula or a macro uses it. */
const STAND_INS = new Map([
  ["\\ensuremath", "{#1}"],
  ["\\xspace", "\\relax"],
  ["\\hdots", "\\dots"],
  ["\\dddot", "\\overset{\\text{...}}{#1}"],
  ["\\ddddot", "\\overset{\\text{....}}{#1}"],
  ["\\emph", "\\textit{#1}"],
  ["\\textsl", "\\textit{#1}"],
  ["\\mathbfit", "\\boldsymbol{#1}"],
  ["\\strut", "\\mathstrut"],
  ["\\mspace", "\\mskip#1\\relax"],
  ["\\idotsint", "\\int\\cdots\\int"],
  ["\\iiiint", "\\iint\\!\\!\\!\\iint"],
  ["\\overparen", "\\overgroup{#1}"],
  ["\\underparen", "\\undergroup{#1}"],
  ["\\nicefrac", "{}^{#1}\\!/\\!{}_{#2}"],
  ["\\displaylines", "\\begin{gathered}#1\\end{gathered}"],
]);

/** KaTeX as make.jl sets it up. */
export class SiteKatex implements MathEngine {
  /** The common macros, those that conf.py defines for LaTeX or for MathJax, and the stand-ins needed so far. */
  readonly macros = new Map(COMMON);
  /** A `\gdef` lasts to the end of its page. */
  private readonly tables = new Map<object, FormulaMacros>();

  constructor(defined: ReadonlyMap<string, string> = new Map()) {
    this.addStandIns([...defined.values()].join(" "));
    for (const [name, body] of defined) this.macros.set(name, body);
  }

  faultOf(tex: string, isDisplayed: boolean, page: object): string | undefined {
    this.addStandIns(tex);
    const table = this.tables.get(page) ?? formulaMacros([...STAND_INS, ...this.macros]);
    this.tables.set(page, table);
    return formulaFault(tex, isDisplayed, table);
  }

  private addStandIns(tex: string): void {
    for (const name of tex.match(/\\[A-Za-z]+/g) ?? []) {
      const body = STAND_INS.get(name);
      if (body !== undefined && !this.macros.has(name)) this.macros.set(name, body);
    }
  }
}

/** The macros that conf.py defines. */
export function definedMacros({ config, root }: Manual, report: Report<MigrateRule>): Map<string, string> {
  const { latexPreamble, settings } = config;
  const preambles = [latexPreamble, ...IMAGE_PREAMBLES.map((name) => settings.get(name))];
  const { macros, unsupported } = readPreamble(
    [...preambles.filter((preamble) => typeof preamble === "string"), ...mathJaxDefinitions(settings)].join("\n"),
  );
  for (const name of unsupported) {
    report("unsupported-macro", startOf(join(root, "conf.py")), `the macro ${name} is not handed to KaTeX`);
  }
  if (settings.get("mathjax_config_path")) {
    const message = "macros in the script that mathjax_config_path names are not handed to KaTeX";
    report("unsupported-macro", startOf(join(root, "conf.py")), message);
  }
  return macros;
}

/** MathJax takes `name: body` and `name: [body, arguments, default]`. */
function mathJaxDefinitions(settings: ReadonlyMap<string, PythonValue>): string[] {
  return MATHJAX_MACROS.flatMap(([setting = "", ...keys]) => {
    const table = keys.reduce(
      (outer, key) => (outer instanceof Map ? outer.get(key) : undefined),
      settings.get(setting),
    );
    return [...(table instanceof Map ? table : [])].flatMap(([name, value]) => {
      const [body, ...options] = Array.isArray(value) ? value : [value];
      const brackets = options.map((option) => `[${option}]`).join("");
      return typeof body === "string" ? `\\newcommand{\\${name}}${brackets}{${body}}` : [];
    });
  });
}
