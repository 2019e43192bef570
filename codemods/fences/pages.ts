import type { Rewrite } from "../../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection, reporter } from "../../src/core/diagnostic.js";
import { applyLfEdits, type TextEdit, toLf } from "../../src/core/edits.js";
import { FileError } from "../../src/core/errors.js";
import { locator } from "../../src/core/location.js";
import { suppressions } from "../../src/core/suppression.js";
import { mendMarkdown } from "./markdown/mend.js";
import { markdownFenceRules } from "./rules.js";

/** Markdown in a file: all of the file, or one of its docstrings. */
export interface Embedded {
  markdown: string;
  /** The offset in the file of an offset in `markdown`. */
  toFileOffset(offset: number): number;
  /** The edits of the file that make these edits of `markdown`, or undefined if there are none such. */
  toFileEdits(edits: readonly TextEdit[]): readonly TextEdit[] | undefined;
}

export function wholeFile(text: string): Embedded[] {
  return [{ markdown: text, toFileOffset: (offset) => offset, toFileEdits: (edits) => edits }];
}

/** Mends the Markdown that `find` finds in the text of a file. */
export function mendEmbedded(
  original: string,
  path: string,
  selection: RuleSelection,
  find: (text: string, path: string) => Embedded[],
): Rewrite {
  const text = toLf(original);
  const locate = locator(path, text);
  const isSuppressed = suppressions(text);
  const diagnostics: Diagnostic[] = [];
  const report = reporter(markdownFenceRules, diagnostics);
  const edits = find(text, path).flatMap(({ markdown, toFileOffset, toFileEdits }) => {
    const at = (offset: number) => locate(toFileOffset(offset));
    try {
      const mended = mendMarkdown(markdown, (rule, offset) => {
        return isSelected(rule, selection) && !isSuppressed(rule, at(offset).line);
      });
      for (const { rule, offset, message } of mended.findings) report(rule, at(offset), message);
      return toFileEdits(mended.edits) ?? [];
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const start = at(0);
      throw new FileError(error.rule, { ...start, line: start.line + error.at.line - 1 }, error.message);
    }
  });
  diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  return { text: edits.length > 0 ? applyLfEdits(original, edits) : original, diagnostics };
}
