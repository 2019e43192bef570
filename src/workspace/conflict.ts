import { type Location, locator } from "../core/location.js";
import { suppressions } from "../core/suppression.js";

/** `<<<<<<< HEAD`, `=======` and `>>>>>>> topic`, each at the start of a line. */
const MARKERS = [/^<{7} /gm, /^={7}$/gm, /^>{7} /gm];

/** Where the first unresolved merge conflict starts. */
export function firstConflict(path: string, text: string): Location | undefined {
  if (!text.includes("<<<<<<< ")) return undefined;
  const locate = locator(path, text);
  const isSuppressed = suppressions(text);
  const [starts = [], middles = [], ends = []] = MARKERS.map((marker) =>
    [...text.matchAll(marker)].map(({ index }) => index),
  );
  const lastMiddle = middles.findLast((offset) => offset < (ends.at(-1) ?? 0)) ?? 0;
  const conflicts = starts.filter((offset) => offset < lastMiddle).map(locate);
  return conflicts.find(({ line }) => !isSuppressed("merge-conflict", line));
}
