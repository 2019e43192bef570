const NAME = String.raw`[A-Za-z_\u0080-\uFFFF][\w!\u0080-\uFFFF]*`;
const OPERATOR = String.raw`[-+*/\\^<>=!~&|%.]+`;
const KEYWORD = "(?:(?:function|macro|(?:mutable )?struct|abstract type|const|module) )?";
/** `Base.show`, `Base.:+`, `@time` or `(==)`. Here and below, the inside of all brackets is left out. */
const CALLEE = String.raw`(?:${NAME}\.)*(?:@?${NAME}|:?${OPERATOR}|:?\(\))`;
/** `q, r = divrem() -> Tuple`, or `Tide{}() where T`. */
const CALL = new RegExp(
  String.raw`^${KEYWORD}(?:[\w, ()]+ = )?${CALLEE}(?:\{\})?(?:\(\))+(?: ?(?:where\b|do\b|-+>|=>|::|<:|[→#]).*)?$`,
);
/** `Tide`, or `Tide{} <: Wave`. */
const TYPE = new RegExp(String.raw`^${KEYWORD}(?:${NAME}\.)*${NAME}(?:\{\})?(?: ?(?:<:|::).*)?$`);
/** `@attr [] definition`. */
const MACRO = new RegExp(String.raw`^(?:${NAME}\.)*@${NAME}(?: .*)?$`);
/** Three words in a row, such as `is the input`, which code seldom has. */
const SENTENCE = /\b(?!where|or |do )[a-z]{2,} (?!where|or )[a-z]+ [a-z]{2,}\b/;

/** The source on one line, with nothing inside its outermost brackets. Undefined while one of them is open. */
export function skeletonOf(source: string): string | undefined {
  let depth = 0;
  const skeleton = source.replace(/"[^"\n]*"|'.'|[^()[\]{}"']+|./gs, (token) => {
    if ("([{".includes(token)) return ++depth === 1 ? token : "";
    if (")]}".includes(token)) return --depth === 0 ? token : "";
    return depth === 0 ? token : "";
  });
  return depth > 0 ? undefined : skeleton.replace(/\s+/g, " ").trim();
}

export type SignatureKind = "call" | "type" | "macro" | "name";

export function kindOfSignature(skeleton: string): SignatureKind | undefined {
  if (CALL.test(skeleton)) return "call";
  if (MACRO.test(skeleton)) return "macro";
  if (!TYPE.test(skeleton)) return undefined;
  return /[{:]/.test(skeleton) ? "type" : "name";
}

export function readsAsSentence(skeleton: string): boolean {
  return SENTENCE.test(skeleton);
}

/** Whether all of `source` is a call with its result, or the last lines of one. */
export function isCall(source: string): boolean {
  if (!source.includes(")")) return false;
  return [source, `f(${source}`].some((whole) => {
    const skeleton = skeletonOf(whole) ?? "";
    return CALL.test(skeleton) && !readsAsSentence(skeleton);
  });
}
