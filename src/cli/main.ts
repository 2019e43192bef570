import { UsageError } from "../core/errors.js";
import { printable } from "../report/printable.js";
import { absolute, causeOf } from "../workspace/system.js";
import type { Command } from "./command.js";
import { commands as allCommands } from "./commands.js";
import { shortenPaths } from "./display.js";
import { EXIT } from "./exit-code.js";
import { write } from "./output.js";
import { present } from "./present.js";
import { PROGRAM_NAME } from "./product.js";
import { parseWords } from "./program.js";
import { checkReportFiles } from "./report-files.js";
import { run } from "./run.js";
import { resolveSettings } from "./settings.js";

/** Runs one command line, and sets the process's exit code. */
export async function main(words: readonly string[], commands: readonly Command[] = allCommands): Promise<void> {
  let shorten = (message: string) => message;
  try {
    const request = parseWords(words, commands);
    if (typeof request === "number") {
      process.exitCode ||= request;
      return;
    }
    const cwd = absolute(".", ".");
    shorten = (message) => shortenPaths(message, cwd);
    const settings = await resolveSettings({ ...request, commands, cwd });
    checkReportFiles(settings);
    const result = await run(settings);
    await present(result);
    process.exitCode ||= result.exitCode;
  } catch (error) {
    if (error instanceof UsageError) fail(shorten(error.message));
    else fail(`unexpected failure: ${shorten(causeOf(error))} (please report this as a bug)`);
  }
}

function fail(message: string): void {
  process.exitCode = EXIT.failed;
  try {
    write("stderr", `${PROGRAM_NAME}: error: ${printable(message)}\n`);
  } catch {
    // With no standard error to write to, the exit code must say it all.
  }
}
