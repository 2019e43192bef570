import type { Report } from "../../src/core/diagnostic.js";
import { startOf } from "../../src/core/location.js";
import { join } from "../../src/core/paths.js";
import { readPreamble } from "../../src/documenter/macros.js";
import type { Manual } from "../../src/sphinx/discover.js";
import type { PythonValue } from "../../src/sphinx/python.js";
import type { MigrateRule } from "./rules.js";

const IMAGE_PREAMBLES = ["pngmath_latex_preamble", "imgmath_latex_preamble"];
const MATHJAX_MACROS = [
  ["mathjax_config", "TeX", "Macros"],
  ["mathjax2_config", "TeX", "Macros"],
  ["mathjax3_config", "tex", "macros"],
];
/** Formulas use these without defining them. */
const COMMON = new Map([
  ["\\bm", "\\boldsymbol{#1}"],
  ["\\mbox", "\\text{#1}"],
]);
/** What the bodies of macros often use, and KaTeX lacks. */
const STAND_INS = new Map([
  ["\\ensuremath", "{#1}"],
  ["\\xspace", "\\relax"],
]);

/** The macros for KaTeX: those that conf.py defines for LaTeX or for MathJax, and the common ones. */
export function mathMacros(manual: Manual | undefined, report: Report<MigrateRule>): Map<string, string> {
  if (!manual) return new Map(COMMON);
  const { latexPreamble, settings } = manual.config;
  const preambles = [latexPreamble, ...IMAGE_PREAMBLES.map((name) => settings.get(name))];
  const { macros, unsupported } = readPreamble(
    [...preambles.filter((preamble) => typeof preamble === "string"), ...mathJaxDefinitions(settings)].join("\n"),
  );
  for (const name of unsupported) {
    report("unsupported-macro", startOf(join(manual.root, "conf.py")), `the macro ${name} is not handed to KaTeX`);
  }
  const bodies = [...macros.values()].join(" ");
  return new Map([...COMMON, ...[...STAND_INS].filter(([name]) => bodies.includes(name)), ...macros]);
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
