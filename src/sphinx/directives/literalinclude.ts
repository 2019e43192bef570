import { structuredPatch } from "diff";
import type { Report } from "../../core/diagnostic.js";
import { excerpt } from "../../core/excerpt.js";
import { extname } from "../../core/paths.js";
import type { Directive, DirectiveCall } from "../../rst/extension.js";
import type { SphinxRule } from "../rules.js";
import { DISPLAY_OPTIONS, literalBlock } from "./code.js";

const LANGUAGES: Readonly<Record<string, string>> = {
  ".py": "python",
  ".c": "c",
  ".h": "c",
  ".cpp": "cpp",
  ".sh": "bash",
  ".toml": "toml",
  ".yml": "yaml",
  ".yaml": "yaml",
  ".json": "json",
  ".jl": "julia",
  ".txt": "text",
};

const SELECTORS = ["pyobject", "start-after", "start-at", "end-before", "end-at", "lines"] as const;

export function literalinclude(report: Report<SphinxRule>): Directive {
  return {
    arguments: { required: 1, rest: true },
    options: [
      ...DISPLAY_OPTIONS,
      ...SELECTORS,
      "language",
      "encoding",
      "tab-width",
      "lineno-match",
      "prepend",
      "append",
      "diff",
    ],
    run(call, parser) {
      const { at, options } = call;
      const [name = ""] = call.arguments;
      const read = (file: string) => parser.readFile(file, at, options.encoding)?.text;
      const text = read(name);
      const older = options.diff ? read(options.diff) : "";
      if (text === undefined || older === undefined) {
        return [
          {
            type: "system_message",
            at,
            value: `Missing file: ${excerpt(text === undefined ? name : (options.diff ?? ""))}`,
          },
        ];
      }
      const lines = options.diff ? differences(options.diff, older, name, text) : selectedLines(text, call, report);
      const code = [options.prepend, ...lines, options.append].filter((line) => line !== undefined).join("\n");
      const language = options.diff ? "diff" : (options.language ?? LANGUAGES[extname(name)]);
      const block = literalBlock(call, parser, expandTabs(code, Number(options["tab-width"])), language);
      // An empty caption asks for the file's name.
      if (options.caption === "") block.caption = [{ type: "literal", at, value: name }];
      return [block];
    },
  };
}

/** The selected lines. A selector that finds nothing is reported and passed over, so no code is lost. */
function selectedLines(text: string, { at, options }: DirectiveCall, report: Report<SphinxRule>): string[] {
  let lines = text.replace(/\n$/, "").split("\n");
  for (const option of SELECTORS) {
    const value = options[option];
    if (!value) continue;
    const selected = select[option](lines, value);
    if (selected) lines = selected;
    else report("missing-excerpt", at, `":${option}: ${value}" finds nothing in the file, and is ignored`);
  }
  return lines;
}

type Selector = (lines: string[], value: string) => string[] | undefined;

function cutAt(cut: (lines: string[], index: number) => string[], skipped = 0): Selector {
  return (lines, marker) => {
    const index = lines.findIndex((line, number) => number >= skipped && line.includes(marker));
    return index < 0 ? undefined : cut(lines, index);
  };
}

const select: Record<(typeof SELECTORS)[number], Selector> = {
  "start-after": cutAt((lines, index) => lines.slice(index + 1)),
  "start-at": cutAt((lines, index) => lines.slice(index)),
  // Sphinx looks past the first line, so that one marker can both start and end an excerpt.
  "end-before": cutAt((lines, index) => lines.slice(0, index), 1),
  "end-at": cutAt((lines, index) => lines.slice(0, index + 1)),
  lines(lines, ranges) {
    const selected = ranges.split(",").flatMap((range) => {
      const [first, last = first] = range.trim().split("-");
      return lines.slice(Math.max(0, Number(first || 1) - 1), last ? Number(last) : undefined);
    });
    return selected.length > 0 ? selected : undefined;
  },
  pyobject: (lines, name) => name.split(".").reduce<string[] | undefined>(pythonDefinition, lines),
};

/** A `def` or `class`, with its decorators and all that is indented below it. */
function pythonDefinition(lines: string[] | undefined, name: string): string[] | undefined {
  const start = lines?.findIndex((line) => /^\s*(?:async\s+)?(?:def|class)\s+(\w+)/.exec(line)?.[1] === name) ?? -1;
  if (!lines || start < 0) return undefined;
  const indent = lines[start]?.search(/\S/) ?? 0;
  const end = lines.findIndex((line, index) => index > start && /^\s*[^\s)]/.test(line) && line.search(/\S/) <= indent);
  const first = lines.slice(0, start).findLastIndex((line) => !/^\s*@/.test(line)) + 1;
  const definition = lines.slice(first, end < 0 ? undefined : end);
  return definition.slice(0, definition.findLastIndex((line) => line.trim()) + 1);
}

function differences(oldName: string, oldText: string, newName: string, newText: string): string[] {
  const { hunks } = structuredPatch(oldName, newName, oldText, newText, "", "", { context: 3 });
  return [
    `--- ${oldName}`,
    `+++ ${newName}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]),
  ];
}

function expandTabs(code: string, width: number): string {
  if (!(width > 0 && width <= 32)) return code;
  return code.replace(/([^\t\n]*)(\t|\n|$)/g, (whole, before: string, end) =>
    end === "\t" ? before + " ".repeat(width - (before.length % width)) : whole,
  );
}
