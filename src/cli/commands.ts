import type { Command } from "./command.js";

/** In the order of the help text. */
export const commands: readonly Command[] = [];
