import { applyEdits, type TextEdit } from "../../src/core/edits.js";
import { FileError } from "../../src/core/errors.js";
import { startOf } from "../../src/core/location.js";
import { EditedText } from "./edited-text.js";

/** Something that the real reader of a text gets wrong. Without edits it is a warning. */
export interface Fault<Rule extends string> {
  rule: Rule;
  offset: number;
  message: string;
  edits: TextEdit[];
}

/** Whether the user wants `rule` applied at an offset. */
export type IsWanted<Rule extends string> = (rule: Rule, offset: number) => boolean;

/** What the loop needs to know of Markdown or RST. `Read` is a text as its reader sees it. */
export interface Language<Read, Found extends Fault<string>> {
  read(text: string, isWanted: IsWanted<Found["rule"]>): Read;
  /** What a step mends changes how the rest is read, so each waits until those before it find nothing to edit. */
  steps: readonly ((page: Read) => Found[])[];
  /** For each of `mends` that changes more than it should, the warning that takes its place. */
  refuse?(mends: readonly Found[], before: Read, after: Read): Map<Found, Found>;
}

/** All offsets are those of the original text. */
export interface Mended<Rule extends string> {
  edits: TextEdit[];
  mended: Omit<Fault<Rule>, "edits">[];
  /** The warnings, wanted or not. */
  left: Omit<Fault<Rule>, "edits">[];
}

/** A real page needs about one round for each kind of fault that it has. */
const MOST_ROUNDS = 50;

/** Mends a text with LF line ends, reading it again after each step that edits. */
export function mendInRounds<Read, Found extends Fault<string>>(
  original: string,
  file: string,
  language: Language<Read, Found>,
  isWantedInOriginal: IsWanted<Found["rule"]>,
): Mended<Found["rule"]> {
  const draft = new EditedText(original);
  const isWanted: typeof isWantedInOriginal = (rule, offset) => isWantedInOriginal(rule, draft.originOf(offset));
  const located = ({ rule, offset, message }: Found) => ({ rule, offset: draft.originOf(offset), message });
  const mended = new Map<string, ReturnType<typeof located>>();
  let page = language.read(original, isWanted);

  /** Applies the mends of the first step that has any, or else gives the warnings of all steps. */
  function round(): Found[] | undefined {
    const warnings: Found[] = [];
    for (const step of language.steps) {
      const found = step(page);
      if (found.length === 0) continue;
      for (const fault of found) if (fault.edits.length === 0) warnings.push(fault);
      let mends = withoutOverlaps(
        found.filter(({ rule, offset, edits }) => edits.length > 0 && isWanted(rule, offset)),
      );
      while (mends.length > 0) {
        const edits = mends.flatMap((mend) => mend.edits);
        const after = language.read(applyEdits(draft.text, edits), isWanted);
        const refused = language.refuse?.(mends, page, after);
        if (!refused?.size) {
          for (const mend of mends.map(located)) mended.set(`${mend.rule} ${mend.offset}`, mend);
          draft.apply(edits);
          page = after;
          return undefined;
        }
        for (const warning of refused.values()) warnings.push(warning);
        mends = mends.filter((mend) => !refused.has(mend));
      }
    }
    return warnings;
  }

  for (let count = 0; count < MOST_ROUNDS; count++) {
    const warnings = round();
    if (warnings) return { edits: draft.edits(), mended: [...mended.values()], left: warnings.map(located) };
  }
  throw new FileError("limit-exceeded", startOf(file), `faults hide one another more than ${MOST_ROUNDS} deep`);
}

/** Leaves for the next round a mend whose edits meet those of another. */
function withoutOverlaps<Found extends Fault<string>>(mends: readonly Found[]): Found[] {
  const edits = mends.flatMap((mend) => mend.edits.map(({ start, end }) => ({ start, end, mend })));
  const postponed = new Set<Found>();
  let done = 0;
  for (const { start, end, mend } of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done) postponed.add(mend);
    else if (!postponed.has(mend)) done = end;
  }
  return mends.filter((mend) => !postponed.has(mend));
}
