import type { ChangeSummary, Outcome } from "../core/change.js";
import type { Disk } from "../workspace/disk.js";
import type { Operation } from "../workspace/operation.js";
import type { Settings } from "./settings.js";

/** All that is known when a run has done its work. */
export interface Result {
  settings: Settings;
  disk: Disk;
  /** The codemod's, with the diagnostics of every stage, selected and sorted. */
  outcome: Outcome & { nextSteps: string[] };
  /** What was done to the disk or, in a preview, what would be. */
  operations: Operation[];
  /** These, and what was done to finish an interrupted run. */
  changes: ChangeSummary[];
  backups: string[];
  /** What it did about an interrupted run of the same command. */
  resumption?: "finished" | "restarted";
  exitCode: number;
}
