import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tidy, tidyText } from "../../codemods/tidy.js";
import { memoryFiles } from "../../src/core/files.js";
import { parseRst } from "../../src/rst/parse.js";
import { sandbox } from "../support/cli.js";
import { seeded } from "../support/fuzz.js";
import { testInPlaceFixtures } from "../support/in-place.js";
import { describeShared, sharedPath } from "../support/shared.js";
import { meaningOf, rstDocuments } from "./fences/rst-documents.js";

const BEFORE = "Run:\n\n::\n\n    make\n";
const AFTER = "Run::\n\n    make\n";

testInPlaceFixtures("tidy", tidyText);

test("the rule can be disabled, and other kinds of file are left alone", () => {
  expect(tidyText(BEFORE, "/a.rst", { disable: ["lone-literal-marker"] }).text).toBe(BEFORE);
  expect(tidyText(BEFORE, "/a.md").text).toBe(BEFORE);
});

test("conf.py says which files are pages", () => {
  const names = ["a.RST", "b.rest", "c.md", "doc/d.txt", "doc/old/e.rst", "f.txt"];
  const files = memoryFiles({
    ...Object.fromEntries(names.map((name) => [`/pkg/${name}`, BEFORE])),
    "/pkg/doc/conf.py": "source_suffix = '.txt'\nexclude_patterns = ['old']\n",
  });
  const changed = tidy(["/pkg"], files).changes.map(({ path }) => path);
  expect(changed.sort()).toEqual(["/pkg/a.RST", "/pkg/b.rest", "/pkg/doc/d.txt"]);
});

test("the command keeps the source_encoding, and a second run has nothing to do", { timeout: 60_000 }, () => {
  const saved = (text) => Buffer.concat([Buffer.from([0x94, 0x7a, 0x81, 0x42]), Buffer.from(text)]);
  const box = sandbox({ "doc/conf.py": "source_encoding = 'shift_jis'\n", "doc/a.rst": saved(BEFORE) });
  expect(box.run("tidy doc --check").status).toBe(1);
  expect(box.run("tidy doc --strict").status).toBe(0);
  expect(box.bytes("doc/a.rst")).toEqual(saved(AFTER));
  expect(box.run("tidy doc --check").status).toBe(0);
});

test("the parsed document stays the same, and a second run changes nothing", { timeout: 600_000 }, () => {
  let changed = 0;
  const property = fc.property(rstDocuments, (text) => {
    const once = tidyText(text, "/a.rst").text;
    if (once !== text) changed++;
    expect(meaningOf(parseRst(once).document)).toBe(meaningOf(parseRst(text).document));
    expect(tidyText(once, "/a.rst").text).toBe(once);
  });
  fc.assert(property, seeded(300));
  expect(changed).toBeGreaterThan(0);
});

describeShared("the commit that squeezed the literal markers of Julia's manual", () => {
  const folder = (stage) => sharedPath("data/commits/squeeze-literal-markers", stage, "doc/manual");

  test("all 18 files come out byte for byte", { timeout: 60_000 }, () => {
    const box = sandbox({}, { copyOf: folder("before") });
    const names = readdirSync(folder("after"));
    expect([names.length, box.run("tidy .").status]).toEqual([18, 0]);
    expect(names.filter((name) => !box.bytes(name).equals(readFileSync(`${folder("after")}/${name}`)))).toEqual([]);
  });
});
