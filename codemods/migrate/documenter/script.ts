import { type Diagnostic, reporter } from "../../../src/core/diagnostic.js";
import { applyEdits, applyLfEdits, type TextEdit, toLf } from "../../../src/core/edits.js";
import type { Files } from "../../../src/core/files.js";
import { type Location, locator } from "../../../src/core/location.js";
import { readBuildScript } from "../../../src/documenter/build-script.js";
import { CallEditor, INDENT, type NewArgument } from "../../../src/julia/call-editor.js";
import { type Call, type CallArgument, findCalls } from "../../../src/julia/calls.js";
import { scanJulia } from "../../../src/julia/scan.js";
import type { Span } from "../../../src/julia/tokens.js";
import { type JuliaSource, spanOf, textOf } from "../../../src/julia/tree.js";
import { type UpgradeRule, upgradeRules } from "./rules.js";

/** A make.jl, and the edits that are to be made in it. All spans are those of the text as it was found. */
export class OldScript {
  readonly source: JuliaSource;
  readonly calls: readonly Call[];
  readonly diagnostics: Diagnostic[] = [];
  readonly locate: (offset: number) => Location;
  private readonly edits: TextEdit[] = [];
  private readonly editors = new Map<number, CallEditor>();
  private readonly gone: Span[] = [];
  private readonly equals: string;

  /** Throws if the text cannot be scanned. */
  constructor(
    private readonly original: string,
    path: string,
  ) {
    this.source = scanJulia(toLf(original), path);
    this.calls = findCalls(this.source);
    this.locate = locator(path, this.source.text);
    const model = this.named("makedocs")[0]?.arguments.find(({ keyword }) => keyword);
    this.equals = model && /^\w+=\S/.test(this.textOf([model])) ? "=" : " = ";
  }

  named(name: string): Call[] {
    return this.calls.filter((call) => call.name === name);
  }

  textOf(items: readonly Span[]): string {
    return textOf(this.source, items);
  }

  /** `keyword = value`, spaced as the script spaces its own. */
  pair(keyword: string, value: string): string {
    return keyword + this.equals + value;
  }

  report(rule: UpgradeRule, { start }: Span, message: string): void {
    reporter(upgradeRules, this.diagnostics)(rule, this.locate(start), message);
  }

  replace(items: readonly Span[], text: string): void {
    this.edits.push({ ...spanOf(items), text });
    this.gone.push(spanOf(items));
  }

  /** Lines of `text` after the first are indented like the line that it starts on. */
  replaceIndented(items: readonly Span[], text: string): void {
    this.replace(items, text.replaceAll("\n", `\n${this.indentAt(spanOf(items).start)}`));
  }

  add(call: Call, argument: NewArgument): void {
    this.editor(call).add(argument);
  }

  remove(call: Call, argument: CallArgument): void {
    this.editor(call).remove(argument);
    this.gone.push(argument);
  }

  /** Removes an argument, and gives it under a new keyword for another call, with its comment. */
  move(call: Call, argument: CallArgument, keyword: string, rewrite = (value: string) => value): NewArgument {
    const comment = this.editor(call).takeAway(argument);
    const value = this.takeEdited(spanOf(argument.value)).replaceAll(`\n${this.indentAt(argument.start)}`, "\n");
    this.gone.push(argument);
    return { text: this.pair(keyword, rewrite(value)), comments: comment ? [comment] : [] };
  }

  /** Whether an edit so far takes out the text at `span`. */
  isGone({ start, end }: Span): boolean {
    return this.gone.some((span) => span.start <= start && end <= span.end);
  }

  result(): string {
    const ofCalls = [...this.editors.values()].flatMap((editor) => editor.edits());
    return applyLfEdits(this.original, [...this.edits, ...ofCalls]);
  }

  /** The text at `span`, with the edits of the lists in it, which then no longer apply to the script. */
  private takeEdited({ start, end }: Span): string {
    const inner = [...this.editors].filter(([offset]) => start <= offset && offset < end);
    for (const [offset] of inner) this.editors.delete(offset);
    const edits = inner.flatMap(([, editor]) => editor.edits());
    const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return applyEdits(this.source.text.slice(start, end), shifted);
  }

  private editor(call: Call): CallEditor {
    const editor = this.editors.get(call.group.start) ?? new CallEditor(this.source, call);
    this.editors.set(call.group.start, editor);
    return editor;
  }

  /** An argument beside its opening bracket counts as indented to there. */
  private indentAt(offset: number): string {
    const lead = this.source.text.slice(this.source.text.lastIndexOf("\n", offset - 1) + 1, offset);
    return (/^\s*(?:[\w.]+\(;?\s*(?=\w+\s*=\s*$|$))?/.exec(lead)?.[0] ?? "").replace(/\S/g, " ");
  }
}

/** `opening`, the arguments and `closing`, on one line if that is short. */
export function writeList(opening: string, all: readonly NewArgument[], closing: string): string {
  const line = opening + all.map(({ text }) => text).join(", ") + closing;
  if (line.length <= 60 && !line.includes("\n") && all.every(({ comments }) => !comments?.length)) return line;
  const lines = all.flatMap(({ text, comments = [] }) => [...comments, `${text},`]);
  return `${opening}${`\n${lines.join("\n")}`.replaceAll("\n", `\n${INDENT}`)}\n${closing}`;
}

/** The text of make.jl and of each file that it includes, by path. Throws if make.jl cannot be read or scanned. */
export function scriptTexts(makeFile: string, files: Files): Map<string, string> {
  const { sources } = readBuildScript(files.read(makeFile), makeFile, files).code;
  return new Map(sources.map(({ file }) => [file, files.read(file)]));
}

/** All of `texts` as one script, to ask questions of. */
export function wholeScript(texts: ReadonlyMap<string, string>, makeFile: string): OldScript {
  return new OldScript([...texts.values()].join("\n"), makeFile);
}
