import { stackOf, UsageError } from "../core/errors.js";
import { excerpt } from "../core/excerpt.js";
import { printable } from "../report/printable.js";
import { absolute, causeOf } from "../workspace/system.js";
import type { Command } from "./command.js";
import { commands as allCommands } from "./commands.js";
import { shortenPaths } from "./display.js";
import { restoreEngine } from "./engine.js";
import { EXIT } from "./exit-code.js";
import { write } from "./output.js";
import { present } from "./present.js";
import { PROGRAM_NAME } from "./product.js";
import { parseWords } from "./program.js";
import { checkReportFiles } from "./report-files.js";
import { run } from "./run.js";
import { resolveSettings } from "./settings.js";

/** Runs one command line, and returns its exit code. */
export async function main(words: readonly string[], commands: readonly Command[] = allCommands): Promise<number> {
  let shorten = (message: string) => message;
  let isVerbose = words.includes("--verbose");
  try {
    const request = await parseWords(words, commands);
    if (typeof request === "number") return request;
    const cwd = absolute(".", ".");
    shorten = (message) => shortenPaths(message, cwd);
    const settings = await resolveSettings({ ...request, commands, cwd, words });
    isVerbose = Boolean(settings.values.verbose);
    checkReportFiles(settings);
    const result = await run(settings);
    await present(result);
    return result.exitCode;
  } catch (error) {
    const [message, ...details] = describe(error, isVerbose).map((line) => printable(shorten(line)));
    // With no standard error to write to, the exit code must say it all.
    await write("stderr", [`${PROGRAM_NAME}: error: ${message}`, ...details, ""].join("\n")).catch(() => {});
    return EXIT.failed;
  } finally {
    restoreEngine();
  }
}

function describe(error: unknown, isVerbose: boolean): string[] {
  if (error instanceof UsageError) return [error.message];
  const message = `unexpected failure: ${excerpt(causeOf(error))} (please report this as a bug)`;
  return isVerbose ? [message, ...stackOf(error)] : [message];
}
