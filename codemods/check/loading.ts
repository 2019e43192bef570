import type { Report } from "../../src/core/diagnostic.js";
import { excerpt } from "../../src/core/excerpt.js";
import type { Location } from "../../src/core/location.js";
import type { Docstring } from "../../src/julia/docstrings.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { isDefinitionKind } from "../../src/julia/targets.js";
import type { JuliaSource, KeywordBlock } from "../../src/julia/tree.js";
import { hintFor } from "./lookup-messages.js";
import type { CheckRule } from "./rules.js";

/** The name that an interpolation evaluates first: `$k`, `$(k)`, `$(f(x))` or `$(row[1])`. */
const FIRST_NAME = /^\$(?:(\p{L}[^\s()]*)$|\((\p{L}[\p{L}\p{N}_!]*)[).([])/u;
/** Code that may bind that name itself, as in `$(f(x) for f in fs)`. */
const BINDS_NAMES = /\bfor\b|->|=/;

/** Julia stops loading at a docstring above a statement that cannot have one. */
export function checkPlacement(
  source: JuliaSource,
  docstrings: readonly Docstring[],
  model: PackageModel,
  report: Report<CheckRule>,
  locate: (offset: number) => Location,
): void {
  // A file whose docstrings are all on definitions is judged without loading the package.
  const isPlain = docstrings.every(
    ({ target, object }) => isDefinitionKind(target.kind) && object[0]?.kind !== "macro",
  );
  for (const { docstring, what } of isPlain ? [] : model.undocumentable.filter((found) => found.source === source)) {
    report("misplaced-docstring", locate(docstring.start), `Julia cannot attach a docstring to ${what}`);
  }
}

/** Julia evaluates a docstring's `$name` as it loads the package. */
export function checkInterpolations(
  source: JuliaSource,
  docstrings: readonly Docstring[],
  model: PackageModel,
  report: Report<CheckRule>,
  locate: (offset: number) => Location,
): void {
  for (const docstring of docstrings) {
    const { literal, block, target } = docstring;
    if (!literal?.interpolations.length || !isGlobal(block)) continue;
    const filed = model.docstringsNamed(target.name).find((each) => each.docstring === docstring && each.isCertain);
    if (!filed) continue;
    const reported = new Set<string>();
    for (const span of literal.interpolations) {
      const code = source.text.slice(span.start, span.end);
      const [, bare, bracketed] = (BINDS_NAMES.test(code) ? null : FIRST_NAME.exec(code)) ?? [];
      const name = bare ?? bracketed;
      if (name === undefined || reported.has(name) || model.meaning(filed.module, [name]).defined !== "no") continue;
      reported.add(name);
      // A name in capitals is a misspelt constant. Any other is a variable of an example.
      const advice =
        (name.length > 3 && /^\p{Lu}/u.test(name) && hintFor(name, filed.module, model)) || "; write \\$ to show it";
      const message = `${excerpt(code)} is interpolated, but ${filed.module} has no global ${name}${advice}`;
      report("undefined-interpolation", locate(span.start), message);
    }
  }
}

function isGlobal(block: KeywordBlock | undefined): boolean {
  return !block || (["file", "module", "begin", "if"].includes(block.keyword) && isGlobal(block.parent));
}
