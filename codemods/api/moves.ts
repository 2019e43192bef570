import type { Site } from "../../src/convert/site/site.js";
import type { Files } from "../../src/core/files.js";
import { addTo } from "../../src/core/groups.js";
import { basename } from "../../src/core/paths.js";
import { findDocstrings } from "../../src/julia/docstrings.js";
import type { Declaration } from "../../src/julia/package/facts.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { composeDocstring, saysTheSame } from "./docstring.js";
import type { ManualEntry } from "./entries.js";
import { describedDefinitions, docsLineOf, docstringsAt, methodAt } from "./match.js";
import type { Subject } from "./subjects.js";

/** The entries that make one docstring. */
export interface Move {
  entries: ManualEntry[];
  declaration: Declaration;
  /** The `@docs` line that shows it. */
  line: string;
  /** Whether the source has it already. */
  isDone: boolean;
}

interface MoveSetting {
  site: Site;
  model: PackageModel;
  files: Files;
  /** Told why an entry stays in its page. */
  keep(entry: ManualEntry, reason: string): void;
}

/** Gives each entry of one subject to the definition that it describes. Entries of one definition are merged. */
export function planMoves(subject: Subject, entries: readonly ManualEntry[], setting: MoveSetting): Move[] {
  const { site, model, keep } = setting;
  const described = new Map(
    entries.map((entry) => [entry, describedDefinitions(entry, subject, entries.length === 1, model)]),
  );
  const claimed = new Set([...described.values()].flatMap((found) => (found.length === 1 ? found : [])));
  const groups = new Map<Declaration, ManualEntry[]>();
  for (const [entry, found] of described) {
    const unclaimed = found.filter((each) => !claimed.has(each));
    const choice = unclaimed.length > 0 ? unclaimed : found;
    // Among equals the first is taken: packages define the general case before the special ones.
    const declaration =
      choice.find((each) => docstringsAt(each, subject, model).length > 0) ??
      choice.find((each) => !obstacleAt(each, setting)) ??
      choice[0];
    if (declaration) addTo(groups, declaration, entry);
    else keep(entry, `no method of ${subject.reference} has its signature`);
  }
  // A docstring of the function as a whole speaks for each method, unless it is one of these entries.
  const isWholeMoved = [...groups.keys()].some((each) => !methodAt(each, subject));
  const isType = subject.declarations.some(({ kind }) => kind === "type");
  const general = isWholeMoved || isType ? [] : subject.docstrings.filter(({ call }) => !call);

  const moves = [...groups].flatMap(([declaration, group]) => {
    const { text, mismatches } = composeDocstring(group, site, () => undefined);
    const existing = [...docstringsAt(declaration, subject, model), ...general];
    const isDone = existing.some(({ docstring }) => saysTheSame(docstring.value?.text ?? "", text));
    const reason = existing[0]
      ? `it has a docstring already, in ${basename(existing[0].source.file)}`
      : (obstacleAt(declaration, setting) ??
        (mismatches.length > 0 ? "Julia would misread its text as a docstring" : ""));
    if (isDone || !reason) return { entries: group, declaration, isDone };
    for (const entry of group) keep(entry, reason);
    return [];
  });
  const isAlone = subject.docstrings.length + moves.filter(({ isDone }) => !isDone).length === 1;
  return moves.map((move) => ({
    ...move,
    line: docsLineOf(subject, methodAt(move.declaration, subject), isAlone, model),
  }));
}

/** Why no docstring can be written above a definition. */
function obstacleAt({ source, start, takesDocstring }: Declaration, { files }: MoveSetting): string | undefined {
  const { file, text } = source;
  if (files.isIgnored(file)) return "the file that defines it is ignored";
  if (findDocstrings(source).some(({ object }) => object[0]?.start === start))
    return `it has a docstring already, in ${basename(file)}`;
  const startsLine = text.slice(text.lastIndexOf("\n", start) + 1, start).trim() === "";
  return takesDocstring && startsLine
    ? undefined
    : "it is defined under a condition or a macro, where a docstring may not attach";
}
