import type { Change } from "../../src/core/change.js";

/** `changes`, with the `obsolete` files removed. A page or a copy takes the place of its original. */
export function withRemovals(changes: readonly Change[], obsolete: readonly string[]): Change[] {
  const waiting = new Set(obsolete);
  for (const { path } of changes) waiting.delete(path);
  const replacing = (change: Change): Change => {
    const from = change.kind === "create" || change.kind === "copy" ? change.from : undefined;
    return from !== undefined && waiting.delete(from) ? { ...change, kind: "rename", from } : change;
  };
  return [...changes.map(replacing), ...[...waiting].map((path): Change => ({ kind: "delete", path }))];
}
