import type { Report } from "../../src/core/diagnostic.js";
import { locator } from "../../src/core/location.js";
import type { BuildScript } from "../../src/documenter/build-script.js";
import { rejectedArguments } from "../../src/documenter/keywords.js";
import { findCalls } from "../../src/julia/calls.js";

/** Reports the arguments at which Documenter 1 stops, if the file at `path` is `script` or one that it includes. */
export function checkKeywords(script: BuildScript | undefined, path: string, report: Report<"obsolete-keyword">): void {
  const source = script?.code.sources.find(({ file }) => file === path);
  if (!source || script?.isBefore1) return;
  const locate = locator(path, source.text);
  for (const { argument, message } of findCalls(source).flatMap((call) => rejectedArguments(source, call))) {
    report("obsolete-keyword", locate(argument.start), message);
  }
}
