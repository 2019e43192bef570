import type { Command } from "./command.js";
import { fencesCommand } from "./commands/fences.js";

/** In the order of the help text. */
export const commands: readonly Command[] = [fencesCommand];
