import { change, type TextEdit } from "../core/edits.js";
import { type ArgumentGap, closeUp, readGap, writeGap } from "./argument-gaps.js";
import type { Call, CallArgument } from "./calls.js";
import type { JuliaSource } from "./tree.js";

export interface NewArgument {
  /** Lines after the first are indented from the first. */
  text: string;
  /** Lines of comment to put above it, each with its `#`. */
  comments?: readonly string[];
}

export const INDENT = "    ";

/** Removes and adds arguments of one call, in the layout that it has. Its comments stay. */
export class CallEditor {
  private readonly removed = new Set<CallArgument>();
  private readonly added: NewArgument[] = [];
  /** Before each argument, and before the closing bracket. */
  private readonly gaps: ArgumentGap[];

  constructor(
    private readonly source: JuliaSource,
    readonly call: Call,
  ) {
    const { group, arguments: all } = call;
    const starts = [group.start + 1, ...all.map(({ end }) => end)];
    this.gaps = starts.map((start, index) => readGap(source, start, all[index]?.start ?? group.end - 1));
  }

  remove(argument: CallArgument): void {
    this.removed.add(argument);
  }

  /** Adding the same text again does nothing. */
  add(argument: NewArgument): void {
    if (this.added.every(({ text }) => text !== argument.text)) this.added.push(argument);
  }

  /** Removes the argument with the comment at the end of its line, which is returned. */
  takeAway(argument: CallArgument): string | undefined {
    this.remove(argument);
    const gap = this.gaps[this.call.arguments.indexOf(argument) + 1];
    const found = gap && /^[ \t]*(#(?!=).*)/.exec(gap.text);
    if (found) gap.text = gap.text.slice(found[0].length);
    return found?.[1];
  }

  /** They touch no argument that stays, so other edits may change those. */
  edits(): TextEdit[] {
    const { group, arguments: all } = this.call;
    const edits: TextEdit[] = [];
    let start = group.start + 1;
    let open: ArgumentGap | undefined;
    for (const [index, own] of this.gaps.entries()) {
      const argument = all[index];
      const place = { isFirst: start === group.start + 1, isLast: !argument };
      const gap: ArgumentGap = open ? closeUp(open, own, place) : own;
      open = argument && this.removed.has(argument) ? gap : undefined;
      if (open) continue;
      const before = this.source.text.slice(start, argument?.start ?? group.end - 1);
      const isExtended = !argument && this.added.length > 0;
      if (isExtended) edits.push(...change(start, before, this.withAdded(gap, place.isFirst)));
      else if (gap !== own) edits.push(...change(start, before, writeGap(gap)));
      start = argument?.end ?? start;
    }
    return edits;
  }

  private withAdded(gap: ArgumentGap, isFirst: boolean): string {
    const comments = gap.text.trimEnd();
    const closing = gap.text.slice(comments.length);
    const opening = gap.separator === ";" ? ";" : isFirst ? "" : ",";
    const needsLines = this.added.some(({ text, comments }) => comments?.length || text.includes("\n"));
    const lineStarts = this.call.arguments.filter(({ start }) => this.leadOf(start).trim() === "");
    if (lineStarts.length === 0 && !comments && !needsLines && (!isFirst || this.added.length === 1)) {
      return `${opening}${opening && " "}${this.added.map(({ text }) => text).join(", ")}${closing}`;
    }
    const margin = /^[ \t]*/.exec(this.leadOf(this.call.start))?.[0] ?? "";
    const model = lineStarts[0] ?? (isFirst ? undefined : this.call.arguments[0]);
    const indent = model ? this.leadOf(model.start).replace(/\S/gu, " ") : margin + INDENT;
    const lines = this.added.map(({ text, comments = [] }) => [...comments, text].join("\n"));
    const list = `\n${lines.join(",\n")}`.replaceAll("\n", `\n${indent}`);
    if (isFirst) return `${opening}${comments}${list},\n${margin}`;
    return `${opening}${comments}${list}${gap.separator === "," ? "," : ""}${closing}`;
  }

  /** What stands before `offset` on its line. */
  private leadOf(offset: number): string {
    return this.source.text.slice(this.source.text.lastIndexOf("\n", offset - 1) + 1, offset);
  }
}
