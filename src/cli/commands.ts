import type { Command } from "./command.js";
import { checkCommand } from "./commands/check.js";
import { docileCommand } from "./commands/docile.js";
import { fencesCommand } from "./commands/fences.js";
import { migrateCommand } from "./commands/migrate.js";
import { rst2mdCommand } from "./commands/rst2md.js";
import { tidyCommand } from "./commands/tidy.js";

/** In the order of the help text. */
export const commands: readonly Command[] = [
  migrateCommand,
  rst2mdCommand,
  docileCommand,
  fencesCommand,
  tidyCommand,
  checkCommand,
];
