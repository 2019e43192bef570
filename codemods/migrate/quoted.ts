import type { Outcome } from "../../src/core/change.js";
import { reporter } from "../../src/core/diagnostic.js";
import { startOf } from "../../src/core/location.js";
import { migrateRules } from "./rules.js";

// A file can be both edited by the run and used by a page.

export function reportQuotedEdits(quoted: ReadonlySet<string>, { changes, diagnostics }: Outcome): void {
  const edited = changes.filter(({ kind, path }) => kind === "edit" && quoted.has(path));
  for (const path of new Set(edited.map(({ path }) => path))) {
    reporter(migrateRules, diagnostics)(
      "quoted-file-edited",
      startOf(path),
      "a page quotes this file as it was before",
    );
  }
}

/** A download that the run edits goes into the site as it will be. */
export function copyAsEdited(outcome: Outcome): void {
  const texts = new Map(outcome.changes.flatMap((edit) => (edit.kind === "edit" ? [[edit.path, edit.text]] : [])));
  outcome.changes = outcome.changes.map((change) => {
    const text = change.kind === "copy" ? texts.get(change.from) : undefined;
    return text === undefined ? change : { kind: "create", path: change.path, text };
  });
}
