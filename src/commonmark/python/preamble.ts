import { parseDocument } from "yaml";
import type { Report } from "../../core/diagnostic.js";
import { excerpt } from "../../core/excerpt.js";
import { commentTag } from "../html.js";
import type { CommonmarkRule } from "../rules.js";
import type { Dialect } from "./dialect.js";
import { findLine, indentOf, isBlank, joinLines, type NumberedLine, sourceLines, TAB, textAt } from "./reader.js";

/** `Author: Ann` */
const META_LINE = /^ {0,3}([\w-]+):(.*)/;
/** `--8<-- "file.md"` or `{!file.md!}`, alone on a line. */
const INCLUDE = /^( *)(?:-+8<-+ +(["'])(.+)\2|\{! *(\S.*?) *!\}) *$/;
const MOST_INCLUDES = 1000;

/** Takes the metadata off the top of a page: YAML between `---` lines, or lines of `Key: value`. */
export function takeMetadata(
  lines: readonly NumberedLine[],
  report: Report<CommonmarkRule>,
): { body: NumberedLine[]; title?: string } {
  if (textAt(lines, 0).trimEnd() === "---") {
    const end = findLine(lines, 1, (text) => /^(?:---|\.\.\.) *$/.test(text));
    const yaml = parseDocument(joinLines(lines.slice(1, end)), { schema: "failsafe" });
    if (
      end === lines.length ||
      yaml.errors.length > 0 ||
      !META_LINE.test(
        textAt(
          lines,
          findLine(lines, 1, (text) => /^[^#\s]/.test(text)),
        ),
      )
    )
      return { body: [...lines] };
    const title = yaml.get("title");
    return { body: lines.slice(end + 1), title: typeof title === "string" ? title : undefined };
  }
  const end = findLine(
    lines,
    0,
    (text, index) => isBlank(text) || !(META_LINE.test(text) || (index > 0 && indentOf(text) >= TAB)),
  );
  const fields = lines.slice(0, end).map(({ text }) => META_LINE.exec(text));
  const title = fields.find((field) => field?.[1]?.toLowerCase() === "title")?.[2]?.trim();
  const [first] = lines;
  // An author who opens with "Note: ..." may never have seen that it vanished.
  if (!first || end === 0 || title !== undefined) return { body: lines.slice(end), title };
  report("unconverted-markdown", first.at, `MkDocs hid this as metadata, so it is a comment: ${excerpt(first.text)}`);
  return { body: [{ text: commentTag(joinLines(lines.slice(0, end))), at: first.at }, ...lines.slice(end)] };
}

/** Puts the lines of each included file in the place of the line that names it. */
export function withIncludes(
  lines: readonly NumberedLine[],
  dialect: Dialect,
  report: Report<CommonmarkRule>,
): NumberedLine[] {
  let count = 0;
  const expand = (line: NumberedLine, open: readonly string[]): NumberedLine[] => {
    const [, indent = "", , quoted, braced] = INCLUDE.exec(line.text) ?? [];
    const name = quoted ?? braced;
    const file = name !== undefined && ++count <= MOST_INCLUDES ? dialect.include?.(name) : undefined;
    if (file && !open.includes(file.path)) {
      const included = sourceLines(file.path, file.text.replace(/\r?\n$/, ""));
      return included.flatMap(({ text, at }) => expand({ text: indent + text, at }, [...open, file.path]));
    }
    if (name !== undefined || /^ *-+8<-+ *$/.test(line.text)) {
      report(
        "unconverted-markdown",
        line.at,
        `cannot include ${excerpt(name ?? "a list of files")}, so this line stays as text`,
      );
    }
    return [line];
  };
  return lines.flatMap((line) => expand(line, [line.at.file]));
}
