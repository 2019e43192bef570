import { insert } from "../../../src/core/edits.js";
import { quoted } from "../messages.js";
import { inPassages } from "./in-passages.js";
import { coverage, ofType } from "./spans.js";

/** Two hyphens that open a word. With a word or a blank on both sides, they are a dash that was meant. */
const FLAG = /(?<=^|[\s(["'“‘/|*])--[A-Za-z][\w-]*/;
/** The first of two dashes around a remark: `--perhaps less so--by`. */
const OPENS_REMARK = /^--(?:(?!--)[^.:;`])*[A-Za-z]--/;
const LONGEST_REMARK = 200;

export const flagDashes = inPassages(FLAG, (passage) => {
  const dashed = ofType(passage.julia, "text").filter(({ node }) => node.value.includes("–"));
  if (dashed.length === 0) return [];
  const isDashed = coverage(dashed);
  const flags = passage.inProse(new RegExp(FLAG, "g")).filter((flag) => isDashed(flag.start));
  return passage.ifEscapesWork(
    flags
      .filter(({ start }) => !OPENS_REMARK.test(passage.slice({ start, end: start + LONGEST_REMARK })))
      .map((flag) => ({
        rule: "flag-dashes",
        offset: flag.start,
        message: `Julia turns the two hyphens of ${quoted(passage.slice(flag))} into an en dash`,
        edits: [insert(flag.start, "\\")],
      })),
  );
});
