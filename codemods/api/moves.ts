import type { Site } from "../../src/convert/site/site.js";
import type { Files } from "../../src/core/files.js";
import { basename } from "../../src/core/paths.js";
import type { Declaration } from "../../src/julia/package/facts.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { composeDocstring, saysTheSame } from "./docstring.js";
import type { ManualEntry } from "./entries.js";
import { describedByEach, docsLineOf, docstringsAt } from "./match.js";
import { canTakeDocstring, hasStringAbove, type Placement, placeAmong } from "./placement.js";
import type { Subject } from "./subjects.js";

/** The entries that make one docstring. */
export interface Move extends Placement {
  entries: ManualEntry[];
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
  const described = describedByEach(entries, subject, model);
  const claimed = new Set([...described.values()].flatMap((found) => (found.length === 1 ? found : [])));
  const groups = new Map<Declaration | string, { placement: Placement; entries: ManualEntry[] }>();
  for (const [entry, found] of described) {
    const unclaimed = found.filter((each) => !claimed.has(each));
    const placement = placeAmong(unclaimed.length > 0 ? unclaimed : found, subject, model);
    if (!placement) {
      keep(entry, `no method of ${subject.reference} has its signature`);
      continue;
    }
    const key = placement.call ? docsLineOf(subject, placement.method, false, model) : placement.declaration;
    const group = groups.get(key) ?? { placement, entries: [] };
    group.entries.push(entry);
    groups.set(key, group);
  }
  // A docstring of the function as a whole speaks for each method, unless it is one of these entries.
  const isWholeMoved = [...groups.values()].some(({ placement }) => !placement.method);
  // A type's docstring speaks for its constructors only if the manual has one entry for them all.
  const isParted = entries.length > 1 && subject.declarations.some(({ kind }) => kind === "type");
  const general = isWholeMoved || isParted ? [] : subject.docstrings.filter(({ call }) => !call);

  const moves = [...groups.values()].flatMap(({ placement, entries: group }) => {
    const { text, mismatches } = composeDocstring(group, site, () => undefined);
    const existing = [...docstringsAt(placement.method, subject, model), ...general];
    const isDone = existing.some(({ docstring }) => saysTheSame(docstring.value?.text ?? "", text));
    const reason = existing[0] ? hasDocstringIn(existing[0].source.file) : obstacleAt(placement, setting.files);
    if (isDone || (!reason && mismatches.length === 0)) return { ...placement, entries: group, isDone };
    for (const entry of group) keep(entry, reason ?? "Julia would misread its text as a docstring");
    return [];
  });
  const isAlone = subject.docstrings.length + moves.filter(({ isDone }) => !isDone).length === 1;
  return moves.map((move) => ({ ...move, line: docsLineOf(subject, move.method, isAlone, model) }));
}

const hasDocstringIn = (file: string) => `it has a docstring already, in ${basename(file)}`;

/** Why no docstring can be written there. */
function obstacleAt({ declaration, call }: Placement, files: Files): string | undefined {
  const { file } = declaration.source;
  if (files.isIgnored(file)) return "the file that defines it is ignored";
  if (call) return undefined;
  if (hasStringAbove(declaration)) return hasDocstringIn(file);
  return canTakeDocstring(declaration)
    ? undefined
    : "it is defined under a condition or a macro, where a docstring may not attach";
}
