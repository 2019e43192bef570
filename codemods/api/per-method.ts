import { addTo } from "../../src/core/groups.js";
import type { ManualEntry } from "./entries.js";
import { describedByEach, docsLinesOf, docstringsAt, methodAt } from "./match.js";
import type { Subject, Subjects } from "./subjects.js";

/**
 * The `@docs` lines of the entries that must not show every docstring of their name: a function has several entries,
 * or belongs to another package. An entry gets no lines if the docstrings all belong to other entries.
 */
export function linesPerMethod(entries: readonly ManualEntry[], subjects: Subjects): Map<ManualEntry, string[]> {
  const { model } = subjects;
  const groups = new Map<Subject, ManualEntry[]>();
  for (const entry of entries.filter(({ node }) => !node.automatic && node.objects.length === 1)) {
    const subject = subjects.sole(entry.node.objects[0] ?? "", entry);
    if (subject) addTo(groups, subject, entry);
  }
  const lines = new Map<ManualEntry, string[]>();
  for (const [subject, group] of groups) {
    if (group.length === 1 && subject.binding.isOwn) continue;
    const shown = [...describedByEach(group, subject, model, false)].map(([entry, found]) => ({
      entry,
      own: found.flatMap((each) => docstringsAt(methodAt(each, subject), subject, model)),
    }));
    if (shown.every(({ own }) => own.length === 0)) continue;
    const general = subject.docstrings.filter(({ call }) => !call);
    for (const { entry, own } of shown) lines.set(entry, docsLinesOf(subject, own.length > 0 ? own : general, model));
  }
  return lines;
}
