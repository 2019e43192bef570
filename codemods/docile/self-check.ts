import type { TextEdit } from "../../src/core/edits.js";
import { type Docstring, findDocstrings } from "../../src/julia/docstrings.js";
import { ifSound } from "../../src/julia/errors.js";
import { scanJulia } from "../../src/julia/scan.js";
import { type Span, type Token, tokenize } from "../../src/julia/tokens.js";
import { type JuliaSource, spanOf } from "../../src/julia/tree.js";
import { tokensIn } from "./lines.js";

/** What one docstring is to be in the result. */
export interface Intent {
  doc: Docstring;
  isAttached: boolean;
  /** Absent where it is computed. */
  text: string | undefined;
  /** The code of its object, if that is to be another. */
  object: string | undefined;
}

interface Fault {
  /** In the original. */
  offset: number;
  message: string;
}

type Word = Pick<Token, "start" | "text">;

/** Scans `result` afresh. Apart from `codeEdits` it must have the code of `before`, and the docstrings intended. */
export function selfCheck(
  before: JuliaSource,
  result: string,
  intents: readonly Intent[],
  codeEdits: readonly TextEdit[],
): Fault | undefined {
  const after = ifSound(() => scanJulia(result, before.file));
  if (!after) return { offset: 0, message: "the result could not be scanned" };
  // A string that documents nothing is code like any other, but for `doc"text"`, whose fences may be converted.
  const wanted = intents.filter(({ doc, isAttached }) => isAttached || doc.literal?.prefix === "doc");
  const found = findDocstrings(after).filter(({ detached, literal }) => !detached || literal?.prefix === "doc");

  for (const [index, { doc, isAttached, text, object }] of wanted.entries()) {
    const actual = found[index];
    const fault = (message: string) => ({ offset: doc.start, message });
    if (!actual || isAttached === Boolean(actual.detached)) return fault("this docstring would not be attached");
    if (text !== undefined && actual.value?.text !== text) return fault("the text of this docstring would change");
    const isSame =
      object === undefined ? isSameObject(doc, actual) : wordsOf(object).join(" ") === codeOf(after, actual);
    if (!isSame) return fault("this docstring would document something else");
  }
  if (found.length > wanted.length) return { offset: 0, message: "a string would become a docstring" };

  const added = codeEdits.flatMap(({ start, text }) => wordsOf(text).map((word) => ({ start, text: word })));
  const kept = codeOutside(before, [...wanted.map(({ doc }) => doc), ...codeEdits]);
  const expected = [...added, ...kept].sort((a, b) => a.start - b.start);
  const actual = codeOutside(after, found);
  const changed = expected.find(({ text }, index) => actual[index]?.text !== text);
  if (changed || actual.length > expected.length) return { offset: changed?.start ?? 0, message: "code would change" };
  return lostComment(before, after);
}

/** The tokens are compared as code, so it is enough that the object is the same stretch of them. */
function isSameObject(before: Docstring, after: Docstring): boolean {
  const shape = ({ object, target }: Docstring) => `${object.length} ${target.qualifier}.${target.name}`;
  return shape(before) === shape(after);
}

function isCode({ kind }: Token): boolean {
  return kind !== "comment" && kind !== "newline";
}

function wordsOf(code: string): string[] {
  return tokenize({ file: "", text: code }).flatMap((token) => (isCode(token) ? [token.text] : []));
}

function codeOf(source: JuliaSource, { object }: Docstring): string {
  return tokensIn(source, spanOf(object))
    .flatMap((token) => (isCode(token) ? [token.text] : []))
    .join(" ");
}

function codeOutside(source: JuliaSource, spans: readonly Span[]): Word[] {
  const inside = new Set(spans.flatMap((span) => tokensIn(source, span)));
  return source.tokens.filter((token) => isCode(token) && !inside.has(token));
}

function lostComment(before: JuliaSource, after: JuliaSource): Fault | undefined {
  const commentsOf = ({ tokens }: JuliaSource) => tokens.filter(({ kind }) => kind === "comment");
  const kept = new Set(commentsOf(after).map(({ text }) => text));
  const lost = commentsOf(before).find(({ text }) => !kept.has(text));
  return lost && { offset: lost.start, message: "this comment would be lost" };
}
