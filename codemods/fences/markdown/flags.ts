import { insert } from "../../../src/core/edits.js";
import type { TextRange } from "../../../src/markdown/syntax.js";
import { quoted } from "../messages.js";
import { inPassages } from "./in-passages.js";
import type { Passage } from "./passage.js";
import { coverage, ofType } from "./spans.js";

/** Two hyphens that open a word, as in `--all`. With a word or a blank on both sides, they are a dash. */
const FLAG = /(?<=^|[\s(["'“‘/|*])--[a-z][\w-]*/;
/** The first of two dashes around a remark: `--perhaps less so--by`. */
const OPENS_REMARK = /^--(?:(?!--)[^.:;`])*(?:[A-Za-z]--|--(?![a-z]))/;
/** Words with which a remark starts: `--and so on`, `--usually`. */
const REMARK =
  /^--(?:an?|and|as|again|but|e|etc|i|if|in|is|it|not|or|see|so|sometimes|often|maybe|perhaps|that|the|too|which|\w{4,}ly)(?![\w=-])/;
/** `--check-bounds`, `--port=80`, `--all option` or `--all.` */
const LOOKS_LIKE_FLAG = /^--\w+(?:[-=_]\w|\W*$|[.,;:)"'”’*/|]| (?:option|flag|switch|arg))/;
/** `--help` and others that most programs have. */
const USUAL_FLAG = /^--(?:help|version|verbose|quiet|force|debug|project|threads|color|output|input|config)\b/;
/** `pass --all`, `julia --all`, `"--all`, `(--all`, or nothing before it. No dash follows these words. */
const INTRODUCES_FLAG =
  /(?:^|[(["'“‘/|*]|(?:\b(?:pass\w*|use|using|run|add|set|with|without|via|the|and|or|as|if|to|julia)|-\w+) )$/i;
const CONTEXT = 200;

export const flagDashes = inPassages(FLAG, (passage) => {
  const dashed = ofType(passage.julia, "text").filter(({ node }) => node.value.includes("–"));
  if (dashed.length === 0) return [];
  const isDashed = coverage(dashed);
  return passage
    .inProse(new RegExp(FLAG, "g"))
    .filter((flag) => isDashed(flag.start) && isFlag(flag, passage))
    .map((flag) => ({
      rule: "flag-dashes",
      offset: flag.start,
      message: `Julia turns the two hyphens of ${quoted(passage.slice(flag))} into an en dash`,
      edits: [insert(flag.start, "\\")],
    }));
});

/** Without some sign of a command line, the hyphens are a dash that was meant. */
function isFlag({ start }: TextRange, passage: Passage): boolean {
  const from = passage.slice({ start, end: start + CONTEXT });
  if (OPENS_REMARK.test(from) || REMARK.test(from)) return false;
  return (
    LOOKS_LIKE_FLAG.test(from) ||
    USUAL_FLAG.test(from) ||
    INTRODUCES_FLAG.test(passage.slice({ start: start - CONTEXT, end: start }))
  );
}
