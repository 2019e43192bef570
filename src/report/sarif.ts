import type { Diagnostic } from "../core/diagnostic.js";
import { printableJson } from "./printable.js";
import type { RunReport } from "./run-report.js";

/** The run as a SARIF 2.1.0 log, for code scanning. */
export function sarifReport(report: RunReport): string {
  const ruleNames = [...new Set(report.diagnostics.map(({ rule }) => rule))];
  const run = {
    tool: { driver: { ...report.tool, rules: ruleNames.map((name) => descriptor(name, report)) } },
    invocations: [{ executionSuccessful: report.exitCode < 2, exitCode: report.exitCode }],
    columnKind: "utf16CodeUnits",
    results: report.diagnostics.map((diagnostic) => ({
      ruleId: diagnostic.rule,
      ruleIndex: ruleNames.indexOf(diagnostic.rule),
      level: diagnostic.severity,
      message: { text: plainMessage(diagnostic.message) },
      locations: [{ physicalLocation: location(diagnostic, report) }],
    })),
  };
  return printableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}

function descriptor(id: string, { rules }: RunReport) {
  const rule = rules[id];
  if (!rule) return { id };
  return {
    id,
    shortDescription: { text: rule.summary },
    fullDescription: { text: rule.summary },
    help: { text: rule.remedy },
    defaultConfiguration: { level: rule.severity },
  };
}

function location({ file, line, column }: Diagnostic, report: RunReport) {
  // Passing through UTF-8 replaces a lone surrogate, which has no place in a URI.
  const uri = Buffer.from(report.repositoryPath(file)).toString().split("/").map(encodeURIComponent).join("/");
  return {
    artifactLocation: { uri: uri || ".", uriBaseId: "%SRCROOT%" },
    region: { startLine: line, startColumn: column },
  };
}

/** In a SARIF message `[text](target)` is a link, and `{0}` a placeholder. */
function plainMessage(message: string): string {
  const unlinked = message.includes("](") ? message.replace(/[\\[\]]/g, "\\$&") : message;
  return unlinked.replace(/[{}]/g, "$&$&");
}
