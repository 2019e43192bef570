import type { TextEdit } from "../../src/core/edits.js";
import type { DocileContext } from "./context.js";
import { describeNeed, mentionsOfDocile, type Need } from "./needs.js";
import { findSetups } from "./setup.js";

/** Removes the set-up lines, unless there is a `need` for them. `objects` is where documented code starts. */
export function removeSetup(context: DocileContext, need: Need | undefined, objects: ReadonlySet<number>): TextEdit[] {
  const { source, pkg } = context;
  const [mention] = mentionsOfDocile(source, pkg);
  if (mention) {
    context.report("docile-in-use", mention, "Docile does not load on Julia 1.x: port this code, or delete it");
  }
  return findSetups(source, pkg).flatMap((setup) => {
    if (need) {
      const isCovered = mention && setup.start <= mention.start && mention.start < setup.end;
      if (!isCovered) context.report("docile-in-use", setup, `this stays, because ${describeNeed(need, source.file)}`);
      return [];
    }
    if (objects.has(setup.start)) {
      context.report("docile-in-use", setup, "this stays, because the string above documents it: part the two");
      return [];
    }
    if (!context.report("docile-setup", setup, "nothing needs Docile any more")) return [];
    for (const given of setup.arguments) {
      context.report("docile-arguments", setup, `removed with its arguments: \`${given.replace(/\s+/g, " ")}\``);
    }
    return setup.edits;
  });
}
