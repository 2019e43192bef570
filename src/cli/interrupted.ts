import { basename, isInside } from "../core/paths.js";
import { type Journal, MISSING, type RunRecord } from "../workspace/journal.js";
import { realPath } from "../workspace/system.js";
import { commandLine } from "./display.js";
import type { Settings } from "./settings.js";

/** What tells this run from another. How it reports does not count. */
export function identityOf({ command, paths, values, ignore, words }: Settings): Pick<RunRecord, "key" | "typed"> {
  const names = [...Object.keys(command.options ?? {}), "only", "disable", "force"].sort();
  const options = names.flatMap((name) => (values[name] === undefined ? [] : [[name, values[name]]]));
  return {
    key: JSON.stringify([command.name, paths.map((path) => realPath(path)).sort(), options, ignore]),
    typed: commandLine(words),
  };
}

/** Whether this run may finish or undo the interrupted one: only the same command may. */
export function mayResume(journal: Journal, settings: Settings): boolean {
  if (settings.mode !== "write") return false;
  if (journal.run) return journal.run.key === identityOf(settings).key;
  return journal.phase === "staging" || couldHaveWritten(journal, settings);
}

/** Format 1 and the library do not record a command, so it is told from the changes. */
function couldHaveWritten({ writes, removals }: Journal, { command, values, paths }: Settings): boolean {
  if (Boolean(values.replace) !== removals.length > 0) return false;
  const isNamed = (path: string) => paths.some((named) => isInside(realPath(named), path));
  const created = writes.filter(({ stamp }) => stamp === MISSING);
  if (created.length + removals.length === 0) return writes.every(({ path }) => isNamed(path));
  const isSite = created.some(({ path }) => basename(path) === "make.jl");
  const converts = command.options?.replace !== undefined && (!isSite || command.takesOneFolder === true);
  return converts && removals.every(({ path }) => isNamed(path));
}
