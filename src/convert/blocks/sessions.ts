import type { Location } from "../../core/location.js";
import type { Context } from "../context.js";
import { fence, type MdBlock } from "../mdast.js";
import { withShortTraces } from "./doctest-filters.js";
import { doctestName, isSession } from "./doctest-plan.js";

/** Documenter rejects a prompt directly below another. The REPL itself prints an empty line there. */
export function withSpacedPrompts(session: string): string {
  return session.replace(/^julia> .*\n(?=julia> )/gm, "$&\n");
}

const OTHER_PROMPT = /^(?:help\?|shell|(?:\(.*\) )?pkg)>/m;
/** `Pkg.add(…)`, `exit()`, `rm(…)` and the like, which nobody wants a build of the docs to run. */
const SIDE_EFFECT = /^julia> .*(?:\bPkg\.\w+\(|(?<![\w.])(?:exit|quit|rm|run|download|edit|less|readline)\()/m;

/** Why a session cannot be a doctest, if it cannot. */
export function doctestObstacle(code: string): string | false {
  return !isSession(code)
    ? "does not start with a julia> prompt"
    : OTHER_PROMPT.test(code)
      ? "uses another prompt than julia>"
      : SIDE_EFFECT.test(code) && "installs, removes or starts something";
}

/** With `--doctests`: a session as a `jldoctest`. Those of a page share a name, and so their variables. */
export function sessionDoctest(code: string, at: Location, context: Context): MdBlock | undefined {
  const { doctests, docstring, packageName } = context.options;
  if (!doctests || docstring) return undefined;
  const obstacle = doctestObstacle(code);
  if (obstacle) return void context.report("doctest-not-run", at, `this session ${obstacle}, so it stays plain code`);
  const doctest = fence(`jldoctest ${doctestName(context.page.name)}`, withShortTraces(withSpacedPrompts(code)));
  // A manual takes its own package for loaded.
  if (packageName && !context.hasSession)
    context.preparations.push({ doctest, kind: "setup", code: `using ${packageName}` });
  context.hasSession = true;
  return doctest;
}
