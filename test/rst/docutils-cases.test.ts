import { expect, test } from "vitest";
import { reporter } from "../../src/core/diagnostic.js";
import { parseRst } from "../../src/rst/parse.js";
import { rstRules } from "../../src/rst/rules.js";
import { takeInventory } from "../../src/rst/transforms/inventory.js";
import { indexNames } from "../../src/rst/transforms/names.js";
import { describeShared, readJsonLines } from "../support/shared.js";
import { joinTexts, toDocutils } from "./docutils-shape.js";
import { keptText } from "./outline.js";

/** The recorded trees are from before docutils' transforms, but docutils settles duplicate names as it parses. */
function parse(rst) {
  const { document, diagnostics } = parseRst(rst);
  indexNames(takeInventory(document).named, reporter(rstRules, diagnostics));
  return { document, diagnostics };
}

const normalized = (node) =>
  typeof node === "string" ? node : { ...node, children: joinTexts(node.children.map(normalized)) };

/** The names of directives, roles and options, and list numbers. */
const MARKUP = /[\w-]+ ?::|^ +:[\w -]+:.*|:[\w.-]+:(?=`)|^ *\(?\w+[.)] /gm;

/** Docutils 0.19 ignores `:delim:` in `:header:`. We follow its documentation, as it does itself from 0.21 on. */
const CSV_HEADER_BUG = "directives/tables-15";

describeShared("docutils' parser tests", () => {
  const cases = readJsonLines("data/docutils/cases.jsonl");

  test.each(cases.filter(({ messages }) => messages.length === 0))(
    "$id against docutils' tree",
    ({ id, rst, tree }) => {
      const { document, diagnostics } = parse(rst);
      if (id === CSV_HEADER_BUG) expect(toDocutils(document)).not.toEqual(normalized(tree));
      else expect(toDocutils(document)).toEqual(normalized(tree));
      expect(diagnostics).toEqual([]);
    },
  );

  // docutils 0.19 warned of :loading:, which later versions have.
  test.each(cases.filter(({ messages, rst }) => messages.length > 0 && !rst.includes(":loading:")))(
    "$id warns and keeps its text",
    ({ rst }) => {
      const { document, diagnostics } = parse(rst);
      expect(diagnostics).not.toEqual([]);
      const kept = keptText(document);
      const words =
        rst
          .replace(MARKUP, "")
          .toLowerCase()
          .match(/\p{L}+/gu) ?? [];
      expect(words.filter((word) => !kept.includes(word))).toEqual([]);
    },
  );
});
