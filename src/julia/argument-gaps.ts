import type { JuliaSource } from "./tree.js";

/** What lies between two arguments of a call, or between one and a bracket. */
export interface ArgumentGap {
  separator: "," | ";" | "";
  /** The spaces, line ends and comments. */
  text: string;
}

export function readGap(source: JuliaSource, start: number, end: number): ArgumentGap {
  const marks = source.tokens.filter(
    (token) => token.start >= start && token.end <= end && (token.kind === "comma" || token.kind === "semicolon"),
  );
  const starts = [start, ...marks.map((mark) => mark.end)];
  const text = starts.map((from, index) => source.text.slice(from, marks[index]?.start ?? end)).join("");
  return { separator: marks.some(({ kind }) => kind === "semicolon") ? ";" : marks.length > 0 ? "," : "", text };
}

export function writeGap({ separator, text }: ArgumentGap): string {
  return separator + text;
}

/** The one gap that is left when the argument between two is removed. */
export function closeUp(
  left: ArgumentGap,
  right: ArgumentGap,
  { isFirst, isLast }: { isFirst: boolean; isLast: boolean },
): ArgumentGap {
  const hasSemicolon = left.separator === ";" || right.separator === ";";
  const comma = isFirst || (isLast && right.separator !== ",") ? "" : ",";
  const text = mergedText(left.text, right.text, isFirst, isLast);
  return hasSemicolon ? { separator: ";", text: text || (isLast ? "" : " ") } : { separator: comma, text };
}

function mergedText(left: string, right: string, isFirst: boolean, isLast: boolean): string {
  if (right.trim()) return left.includes("\n") ? left + right.trimStart() : left.trimEnd() + right;
  if (left.trim()) return isLast && right.includes("\n") ? left.trimEnd() + right : left;
  if (isLast) return isFirst ? "" : right;
  return isFirst || left.split("\n").length >= right.split("\n").length ? left : right;
}
