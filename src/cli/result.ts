import type { Outcome } from "../core/change.js";
import type { Diagnostic } from "../core/diagnostic.js";
import type { Disk } from "../workspace/disk.js";
import type { Operation } from "../workspace/operation.js";
import type { Command } from "./command.js";
import type { Settings } from "./settings.js";

/** All that is known when a run has done its work. */
export interface Result {
  command: Command;
  settings: Settings;
  disk: Disk;
  outcome: Outcome;
  /** What was done to the disk or, unless the run `writes`, what would be. */
  operations: Operation[];
  /** From every stage, selected and sorted. */
  diagnostics: Diagnostic[];
  exitCode: number;
  writes: boolean;
  isDryRun: boolean;
  /** None of the codemod's changes was held back. */
  isComplete: boolean;
}
