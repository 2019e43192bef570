import type { Report } from "../../src/core/diagnostic.js";
import { locator } from "../../src/core/location.js";
import type { BuildScript } from "../../src/documenter/build-script.js";
import { rejectedArguments } from "../../src/documenter/keywords.js";
import { findCalls, keywordOf } from "../../src/julia/calls.js";
import type { CheckRule } from "./rules.js";

/** Reports the arguments that Documenter no longer takes, if the file at `path` is `script` or one that it includes. */
export function checkKeywords(script: BuildScript | undefined, path: string, report: Report<CheckRule>): void {
  const source = script?.code.sources.find(({ file }) => file === path);
  if (!script || !source) return;
  const locate = locator(path, source.text);
  const minor = script.newest?.[1] ?? 0;
  for (const call of findCalls(source)) {
    for (const { argument, message } of script.isBefore1 ? [] : rejectedArguments(source, call)) {
      report("obsolete-keyword", locate(argument.start), message);
    }
    if (!script.isBefore1 || call.name !== "deploydocs" || minor < 20 || minor > 23) continue;
    const argument = keywordOf(call, "julia") ?? keywordOf(call, "osname");
    const message = `Documenter 0.${minor} publishes nothing while deploydocs has the keyword ${argument?.keyword}`;
    if (argument) report("skipped-deployment", locate(argument.start), message);
  }
}
