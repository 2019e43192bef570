import type { Rewrite } from "../../src/core/change.js";
import { applyEdits, applyLfEdits, type TextEdit } from "../../src/core/edits.js";
import { byLocation } from "../../src/core/location.js";
import { type Docstring, findDocstrings } from "../../src/julia/docstrings.js";
import { JuliaSyntaxError } from "../../src/julia/errors.js";
import { dropArrow } from "./arrow.js";
import { commentAsides } from "./asides.js";
import { DocileContext, type RewriteOptions } from "./context.js";
import { reportDoubts } from "./doubts.js";
import { type DocstringRule, type Draft, draftOf } from "./draft.js";
import { mendEscapes } from "./escapes.js";
import { readFromFile } from "./file.js";
import { documentFunction } from "./generic.js";
import { layOut } from "./layout.js";
import { reportLexicon } from "./lexicon.js";
import { dropMacro } from "./macro.js";
import { moveMetadata } from "./metadata.js";
import type { Need } from "./needs.js";
import { respellObject } from "./object.js";
import { isRewritable } from "./obstacles.js";
import type { Package } from "./package.js";
import { attach } from "./placement.js";
import { dropPrefix } from "./prefix.js";
import { removeSetup } from "./remove-setup.js";
import { convertRst } from "./rst.js";
import { type Intent, selfCheck } from "./self-check.js";
import { spell, textOfDraft } from "./spelling.js";

/** First the object, then the text, and last whether `@doc` and its arrow can go. */
const RULES: readonly DocstringRule[] = [
  documentFunction,
  respellObject,
  moveMetadata,
  readFromFile,
  dropPrefix,
  mendEscapes,
  convertRst,
  dropArrow,
  attach,
  dropMacro,
  reportDoubts,
];

/** Rewrites one file. Its set-up lines are seen to only once `setup` says whether the package has a need for them. */
export function rewriteFile(
  original: string,
  path: string,
  pkg: Package,
  options: RewriteOptions,
  setup?: { need: Need | undefined },
): Rewrite {
  let context: DocileContext;
  try {
    context = new DocileContext(pkg.source(path), pkg, options);
  } catch (error) {
    if (error instanceof JuliaSyntaxError) return { text: original, diagnostics: [error.toDiagnostic()] };
    throw error;
  }
  const { source, diagnostics } = context;
  const docs = findDocstrings(source);
  const objectsBefore = objectStarts(docs.filter(({ detached }) => !detached));
  const drafts = docs.map((doc) => decide(doc, context, objectsBefore));
  const intents = drafts.map(intentOf);
  const objects = objectStarts(intents.filter(({ isAttached }) => isAttached).map(({ doc }) => doc));
  const codeEdits = [
    ...drafts.flatMap((draft) => draft.codeEdits),
    ...commentAsides(context, objects),
    ...(setup ? removeSetup(context, setup.need, objects) : []),
  ];
  const edits = [
    ...drafts.flatMap((draft) => [...layOut(draft, context), ...spell(draft, context)]),
    ...codeEdits,
  ].filter(isEffective);
  reportLexicon(context);
  diagnostics.sort(byLocation);
  if (edits.length === 0) return { text: original, diagnostics };

  const fault = overlapIn(edits) ?? selfCheck(source, applyEdits(source.text, edits), intents, codeEdits);
  if (!fault) return { text: applyLfEdits(original, edits), diagnostics };
  const message = `${fault.message}, so the file is left as it is: rewrite this place by hand, and run docile again`;
  return {
    text: original,
    diagnostics: [{ rule: "self-check", severity: "error", ...context.locate(fault.offset), message }],
  };
}

function decide(doc: Docstring, context: DocileContext, objects: ReadonlySet<number>): Draft {
  const draft = draftOf(doc, context);
  if (!isRewritable(doc, context, objects)) return draft;
  const reported = context.diagnostics.length;
  for (const rule of RULES) if (!draft.staysWhole) rule(draft, context);
  // Nothing is gained by mending a string that goes on documenting nothing.
  const staysDetached = doc.detached && !draft.isModernised && doc.literal?.prefix !== "doc";
  if (!draft.staysWhole && !staysDetached) return draft;
  context.diagnostics.push(...context.diagnostics.splice(reported).filter(({ rule }) => rule === "doc-left-alone"));
  return draftOf(doc, context);
}

function objectStarts(docs: readonly Docstring[]): Set<number> {
  return new Set(docs.flatMap(({ object }) => object.map(({ start }) => start)));
}

function isEffective({ start, end, text }: TextEdit): boolean {
  return start < end || text !== "";
}

function overlapIn(edits: readonly TextEdit[]) {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const second = sorted.find(({ start }, index) => start < (sorted[index - 1]?.end ?? 0));
  return second && { offset: second.start, message: "two rewrites overlap here" };
}

function intentOf(draft: Draft): Intent {
  const { doc } = draft;
  const object = draft.codeEdits.length > 0 ? draft.object : undefined;
  return { doc, isAttached: draft.isModernised || !doc.detached, text: textOfDraft(draft), object };
}
