import type { PhrasingContent } from "mdast";
import { DOUBLE_DOLLARS, formula, type InlinePattern, SINGLE_DOLLARS } from "../patterns.js";
import type { Dialect, Feature } from "./dialect.js";

const literal = (value: string): PhrasingContent[] => [{ type: "text", value, data: { isLiteral: true } }];

/** `\*`. Fewer characters have an escape than in CommonMark. */
const ESCAPE = /\\([\\`*_{}[\]()>#+.!|-])/y;
const escapeOf = (pattern: RegExp): InlinePattern => ({
  start: "\\",
  pattern,
  build: (written) => literal(written.slice(1)),
});
const BACKSLASH: InlinePattern = { start: "\\", pattern: /\\/y, build: literal };

const PARENTHESES = formula("\\", /\\\(.{1,999}?\\\)/sy, 2);
const BRACKETS = formula("\\", /\\\[.{1,9999}?\\\]/sy, 2, true);
const ENVIRONMENT = formula("\\", /\\begin\{([a-z]+\*?)\}.{1,9999}?\\end\{\1\}/sy, 0, true);

/** A script saw the formula after Markdown had taken its escapes, so authors wrote `\\(a\_1\\)`. */
function unescaped(inline: InlinePattern): InlinePattern {
  return {
    ...inline,
    build: (written) => inline.build(written.replace(/\\([_*])|\\\\(?=[\\{}()[\]])\\{0,2}/g, asTex)),
  };
}

function asTex(written: string, mark?: string): string {
  return mark ?? (written.length > 2 ? "\\\\" : "\\");
}

/** `^2^` and `~2~`. */
function script(mark: string, tag: string): InlinePattern {
  return {
    start: mark,
    pattern: new RegExp(`(?<![\\${mark}[])\\${mark}[^\\s\\${mark}]+\\${mark}(?!\\${mark})`, "y"),
    build: (written) => [
      { type: "html", value: `<${tag}>` },
      ...literal(written.slice(1, -1)),
      { type: "html", value: `</${tag}>` },
    ],
  };
}

/** `++ctrl+c++` */
const KEYS: InlinePattern = {
  start: "+",
  pattern: /\+\+[\w-]+(?:\+[\w-]+)*\+\+/y,
  build: (written) => [
    { type: "inlineCode", value: written.slice(2, -2).replace(/\b[a-z]/g, (letter) => letter.toUpperCase()) },
  ],
};

const PATTERNS: readonly (readonly [Feature, ...InlinePattern[]])[] = [
  ["maths", DOUBLE_DOLLARS, PARENTHESES, BRACKETS, ENVIRONMENT],
  [
    "scriptMaths",
    unescaped(DOUBLE_DOLLARS),
    unescaped({ ...PARENTHESES, pattern: /\\\\\(.{1,999}?\\\\\)/sy }),
    unescaped({ ...BRACKETS, pattern: /\\\\\[.{1,9999}?\\\\\]/sy }),
    unescaped(ENVIRONMENT),
  ],
  ["scriptDollars", unescaped(SINGLE_DOLLARS)],
  ["dollarMaths", SINGLE_DOLLARS, escapeOf(/\\\$/y)],
  ["allEscapes", escapeOf(/\\./y)],
  ["carets", script("^", "sup"), escapeOf(/\\\^/y)],
  ["tildes", script("~", "sub"), escapeOf(/\\~/y)],
  ["keys", KEYS],
];

/** What Python-Markdown reads within a line and CommonMark does not, in the order in which it is tried. */
export function inlinePatterns({ features }: Dialect, footnotes: ReadonlySet<string>): InlinePattern[] {
  const footnote: InlinePattern = {
    start: "[",
    pattern: /\[\^[^\][\n]+\]/y,
    build(written) {
      const identifier = written.slice(2, -1);
      return footnotes.has(identifier) ? [{ type: "footnoteReference", identifier }] : literal(written);
    },
  };
  const optional = PATTERNS.flatMap(([feature, ...patterns]) => (features.has(feature) ? patterns : []));
  return [...optional, ...(footnotes.size > 0 ? [footnote] : []), escapeOf(ESCAPE), BACKSLASH];
}
