import { applyEdits } from "../../src/core/edits.js";
import { type Item, isGroup, type JuliaSource, spanOf, splitAtCommas, textOf, wordOf } from "../../src/julia/tree.js";
import type { DocileContext } from "./context.js";
import type { DocstringRule, Draft } from "./draft.js";
import { readingOf } from "./file.js";
import { commentLine, tokensIn } from "./lines.js";

interface Parts {
  text: Item[] | undefined;
  /** `key = value` or `:key => value`. */
  entries: Item[][];
}

/** `meta("text", key = value)`, `"text" {:key => value}`, and either with a `file` in place of the text. */
export const moveMetadata: DocstringRule = (draft, context) => {
  const { doc } = draft;
  const { source } = context;
  const parts = doc.call?.arrow && partsOf(doc.call.argument, doc.call.metadata);
  if (!doc.call || !parts) return;
  const file = parts.text ? undefined : parts.entries.find((entry) => pathIn(entry).length > 0);
  const entries = parts.entries.filter((entry) => entry !== file).map((entry) => withoutComments(source, entry));
  const isUnwrapped = entries.length === 0 && !file;
  const rules = [...(file ? ["doc-file"] : []), ...(entries.length > 0 ? ["doc-metadata"] : [])];
  if (!(isUnwrapped ? ["doc-arrow"] : rules).every((rule) => context.isOn(rule, doc))) {
    draft.staysWhole = true;
    return;
  }
  if (file) context.report("doc-file", doc, "the text is read from its file with `read`");
  if (entries.length > 0) {
    const listed = entries.join(", ");
    context.report("doc-metadata", doc, `the metadata \`${listed.replace(/\s+/g, " ")}\` is kept only as a comment`);
    for (const line of listed.split("\n")) draft.commentLines.push(commentLine(line.trim()));
  }
  keepOnly(parts.text, file ? readingOf(withoutComments(source, pathIn(file))) : '""', draft, context);
};

function partsOf(argument: Item[], metadata: Item[]): Parts | undefined {
  if (metadata.length > 0) return { text: argument, entries: entriesIn(metadata) };
  const [first, second] = argument;
  if (argument.length === 1 && (isGroup(first, "{") || isGroup(first, "["))) {
    return { text: undefined, entries: entriesIn(argument) };
  }
  if (argument.length !== 2 || wordOf(first) !== "meta" || !isGroup(second, "(")) return undefined;
  const [leading, ...rest] = entriesIn(argument);
  if (leading && wordOf(leading[1]) === "=") return { text: undefined, entries: [leading, ...rest] };
  return { text: leading, entries: rest };
}

function entriesIn(items: readonly Item[]): Item[][] {
  const brackets = items.at(-1);
  return brackets?.kind === "group" ? splitAtCommas(brackets.items) : [[...items]];
}

/** The value of `file = path` or `:file => path`. */
function pathIn(entry: readonly Item[]): Item[] {
  const key = wordOf(entry[0]) === ":" ? 1 : 0;
  return wordOf(entry[key]) === "file" ? entry.slice(key + 2) : [];
}

function withoutComments(source: JuliaSource, items: readonly Item[]): string {
  const { start } = spanOf(items);
  const comments = tokensIn(source, spanOf(items)).filter(({ kind }) => kind === "comment");
  const edits = comments.map((comment) => ({ start: comment.start - start, end: comment.end - start, text: "" }));
  return applyEdits(textOf(source, items), edits);
}

/** Cuts the arguments of `@doc` down to `text`, or replaces them if there is none. Their comments move up. */
function keepOnly(text: Item[] | undefined, replacement: string, draft: Draft, { source }: DocileContext): void {
  const whole = spanOf([...(draft.doc.call?.argument ?? []), ...(draft.doc.call?.metadata ?? [])]);
  const kept = text && spanOf(text);
  const edits = kept
    ? [
        { start: whole.start, end: kept.start, text: "" },
        { start: kept.end, end: whole.end, text: "" },
      ]
    : [{ ...whole, text: replacement }];
  for (const edit of edits) {
    draft.headEdits.push(edit);
    for (const { kind, text: comment } of tokensIn(source, edit)) {
      if (kind === "comment") draft.commentLines.push(comment);
    }
  }
  draft.isLiteral = text ? text[0] === draft.doc.literal && text.length === 1 : replacement === '""';
  if (replacement === '""' && !text) draft.value = { text: "", offsets: [], interpolations: [], oddities: [] };
}
