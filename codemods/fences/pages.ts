import type { Rewrite } from "../../src/core/change.js";
import { type Diagnostic, isSelected, type RuleSelection, reporter } from "../../src/core/diagnostic.js";
import { applyLfEdits, type TextEdit, toLf } from "../../src/core/edits.js";
import { FileError } from "../../src/core/errors.js";
import { byLocation, type Location, locator } from "../../src/core/location.js";
import { suppressions } from "../../src/core/suppression.js";
import { Budget } from "./budget.js";
import { mendMarkdown } from "./markdown/mend.js";
import type { IsWanted } from "./rounds.js";
import { type MarkdownRule, markdownFenceRules } from "./rules.js";

/** Markdown in a file: all of the file, or one of its docstrings. */
export interface Embedded {
  markdown: string;
  /** The offset of a docstring's opening quotes. A rule that is switched off there is off in all of it. */
  opening?: number;
  /** The name that a docstring documents. */
  documents?: string;
  /** The offset in the file of an offset in `markdown`. */
  toFileOffset(offset: number): number;
  /** The edits of the file that make these edits of `markdown`, or undefined if there are none such. */
  toFileEdits(edits: readonly TextEdit[]): readonly TextEdit[] | undefined;
}

export function wholeFile(text: string): Embedded[] {
  return [{ markdown: text, toFileOffset: (offset) => offset, toFileEdits: (edits) => edits }];
}

/** Mends the Markdown that `find` finds in the text of a file. `isLinkedTo` knows the links of other files. */
export function mendEmbedded(
  original: string,
  path: string,
  selection: RuleSelection,
  find: (text: string, path: string) => Embedded[],
  isLinkedTo = (anchor: string) => original.includes(anchor),
): Rewrite {
  const text = toLf(original);
  const locate = locator(path, text);
  const isSuppressed = suppressions(text);
  const diagnostics: Diagnostic[] = [];
  const report = reporter(markdownFenceRules, diagnostics);
  const embedded = find(text, path);
  const budget = withErrorsAt(locate, () => new Budget(embedded.length));
  const edits = embedded.flatMap(({ markdown, opening, documents, toFileOffset, toFileEdits }) => {
    const at = (offset: number) => locate(toFileOffset(offset));
    const isWanted: IsWanted<MarkdownRule> = (rule, offset) =>
      isSelected(rule, selection) &&
      !isSuppressed(rule, at(offset).line) &&
      (opening === undefined || !isSuppressed(rule, locate(opening).line));
    const { edits, mended, left } = withErrorsAt(at, () =>
      mendMarkdown(markdown, isWanted, { documents, isLinkedTo, budget }),
    );
    const fileEdits = edits.length > 0 ? toFileEdits(edits) : [];
    for (const { rule, offset, message } of mended) {
      if (fileEdits) report(rule, at(offset), message);
      else if (isWanted("docstring-margin", offset)) report("docstring-margin", at(offset), message);
    }
    for (const { rule, offset, message } of left) report(rule, at(offset), message);
    return fileEdits ?? [];
  });
  diagnostics.sort(byLocation);
  return { text: edits.length > 0 ? applyLfEdits(original, edits) : original, diagnostics };
}

/** Moves an error from its line in the Markdown to its line in the file. */
function withErrorsAt<Result>(at: (offset: number) => Location, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(error.rule, { ...at(0), line: at(0).line + error.at.line - 1 }, error.message);
  }
}
