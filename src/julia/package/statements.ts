import { attachedDocstrings } from "../docstrings.js";
import { unbracketed } from "../expressions.js";
import { readName, targetOf } from "../targets.js";
import { type Item, isGroup, splitAtCommas, wordOf } from "../tree.js";
import { runBlock } from "./blocks.js";
import { define, documentReference } from "./declare.js";
import { runEffects } from "./effects.js";
import { runCode } from "./eval.js";
import { runMacroCall } from "./macros.js";
import { type LoadPlace, within } from "./place.js";
import { interpolate } from "./values.js";
import { runExport, runImport } from "./visibility.js";

/** Notes what one statement defines, documents, imports and includes. */
export function runStatement(written: readonly Item[], place: LoadPlace): void {
  const docstring = attachedDocstrings(place.source).get(written[0]?.start ?? -1);
  if (docstring && docstring !== place.docstring) {
    place.loading.run(docstring.object, { ...within(place), docstring });
    return;
  }
  const bare = unbracketed(written);
  if (bare !== written) {
    place.loading.run(bare, { ...place, isPlain: false });
    return;
  }
  const name = readName(written, 0);
  if (name?.name.startsWith("@")) {
    runMacroCall(name, written, place);
    return;
  }
  if (place.isQuoted && wordOf(written[0]) === "$" && written.length === 2 && !place.docstring) {
    runCode(written.slice(1), place);
    return;
  }
  const items = place.isQuoted ? interpolate(written, place) : written;
  const [first] = items;
  if (!first || runImport(items, place) || runExport(items, place)) return;
  if (first.kind === "block" && !["function", "macro", "type"].includes(first.keyword)) {
    runBlock(first, place);
  } else if (items.length === 1 && isGroup(first, "(") && !place.docstring) {
    for (const part of splitAtCommas(first.items)) place.loading.run(part, place);
  } else if (!define(targetOf(place.source, items), items, place)) {
    if (place.docstring) documentReference(items, place);
    else runEffects(items, place);
  }
}
