import type { Change, ChangeSummary } from "../core/change.js";
import type { FileState } from "./file-state.js";

/** What a change comes down to on this disk, in bytes and real paths. */
export type Operation = { change: Change } & (
  | { kind: "create"; before?: undefined; after: FileState }
  | { kind: "edit" | "rename" | "copy"; before: FileState; after: FileState }
  | { kind: "delete"; before: FileState; after?: undefined }
);

export interface WritePolicy {
  /** Overwrite an output file that differs. */
  force?: boolean | undefined;
  /** The changes make sense only as a whole. */
  allOrNothing?: boolean | undefined;
}

export function summaryOf({ kind, before, after, change }: Operation): ChangeSummary {
  if (kind === "delete") return { kind, path: before.path };
  return { kind, path: after.path, from: "from" in change ? change.from : undefined };
}

/** The file that an operation takes away. */
export function removedBy(operation: Operation): FileState | undefined {
  return operation.kind === "rename" || operation.kind === "delete" ? operation.before : undefined;
}

/** The operation without its removal, if anything is left of it. */
export function keepingSource(operation: Operation): Operation[] {
  if (operation.kind === "delete") return [];
  if (operation.kind !== "rename") return [operation];
  return [{ kind: "create", change: operation.change, after: operation.after }];
}

/**
 * What may still be done once another operation has failed. Nothing is removed: the page that failed may
 * include or refer to the other sources, and the next run must find them.
 */
export function afterFailure(others: readonly Operation[], policy: WritePolicy): Operation[] {
  return policy.allOrNothing ? [] : others.flatMap(keepingSource);
}
