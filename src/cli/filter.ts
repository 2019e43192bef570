import type { Change } from "../core/change.js";
import type { Disk } from "../workspace/disk.js";
import { PLAIN_FILE_MODE } from "../workspace/file-state.js";
import { type Plan, plan } from "../workspace/plan.js";
import { realPath } from "../workspace/system.js";
import type { Result } from "./result.js";
import { isMandatory } from "./rules.js";

/** The one change that concerns standard input. It is never written, so what is at its target does not matter. */
export function filterPlan(changes: readonly Change[], disk: Disk, stdinPath: string): Plan {
  for (const change of changes) {
    if (change.kind === "edit" && change.path === stdinPath) return plan([change], disk);
    if (
      ((change.kind === "create" && !change.encoding) || change.kind === "rename") &&
      change.from === stdinPath &&
      change.text !== undefined
    ) {
      const after = { path: realPath(change.path), bytes: Buffer.from(change.text), mode: PLAIN_FILE_MODE };
      return { operations: [{ kind: "create", change, after }], diagnostics: [] };
    }
  }
  return { operations: [], diagnostics: [] };
}

/** What standard input has become. If it could not be handled, there is nothing. */
export function filteredBytes({ operations, outcome, disk }: Result, stdinPath: string): Buffer | undefined {
  const changed = operations[0]?.after?.bytes;
  if (changed || outcome.diagnostics.some(({ rule, file }) => file === stdinPath && isMandatory(rule))) return changed;
  return disk.state(stdinPath).bytes;
}
