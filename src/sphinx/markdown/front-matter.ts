import { parseDocument } from "yaml";
import type { SourceLine } from "../../rst/extension.js";
import { linesText, locationIn } from "../../rst/lines.js";
import type { Parser } from "../../rst/parser.js";
import type { MarkdownSettings } from "./settings.js";

const BORDER = /^-{3,}\s*$/;

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === "object" && value !== null ? Object.entries(value) : [];
const member = (value: unknown, name: string) => new Map(entriesOf(value)).get(name);

/** Reads the YAML at the top of a file, which Sphinx does not show. Gives the lines below it, and what it sets. */
export function readFrontMatter(
  lines: readonly SourceLine[],
  settings: MarkdownSettings,
  parser: Parser,
): { rest: readonly SourceLine[]; title?: string; extensions?: unknown[] } {
  const [first] = lines;
  if (first?.line !== 1 || !BORDER.test(first.text)) return { rest: lines };
  const end = lines.findIndex(({ text }, index) => index > 0 && BORDER.test(text));
  const source = lines.slice(1, end);
  // Prose between two rules is no front matter.
  if (end < 0 || !/^(?:#|[\w"'-]+ *:)/.test(source.find(({ text }) => text !== "")?.text ?? "#"))
    return { rest: lines };

  const rest = lines.slice(end + 1);
  let matter: unknown;
  try {
    const yaml = parseDocument(linesText(source), { prettyErrors: false });
    if (yaml.errors[0]) throw yaml.errors[0];
    matter = yaml.toJS();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    parser.report(
      "malformed-definition",
      locationIn(first),
      `the front matter is not valid YAML, and is left out: ${cause}`,
    );
  }
  for (const [name, value] of entriesOf(
    member(member(matter, "myst"), "substitutions") ?? member(matter, "substitutions"),
  )) {
    settings.substitutions.set(name, typeof value === "object" ? undefined : String(value));
  }
  const title = member(matter, "title");
  const extensions = member(member(matter, "myst"), "enable_extensions");
  return { rest, ...(typeof title === "string" && { title }), ...(Array.isArray(extensions) && { extensions }) };
}
