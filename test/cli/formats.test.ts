import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import reportSchema from "../../docs/report.schema.json" with { type: "json" };
import { rstRules } from "../../src/rst/rules.js";
import { scriptedSandbox } from "../support/cli.js";

const RULE = "invalid-directive";
const { remedy } = rstRules[RULE];
const warning = (file, rest = {}) => ({ rule: RULE, severity: "warning", file, message: "found", ...rest });

// Everything that could be taken for something other than text.
const NAME = "::error::a,b 100%0A\n::x \x1b[31m<b>.md";
const TEXT = "</script> %25 \x1b]0;x\x07 \x9b2J \u202e `` | \\| @user [a](b) {0} ##[error]x\r\n::error::x";
const hostile = () => scriptedSandbox({ [NAME]: TEXT }, { git: true });
const HOSTILE = {
  changes: [{ kind: "edit", path: NAME, text: `${TEXT}\n\`\`\`\n<b>\n` }],
  diagnostics: [warning(NAME, { message: TEXT })],
  nextSteps: [TEXT],
};
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it finds
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]|##\[/;

describe("text", () => {
  test("shows the source line, a mark under the column, and the remedy", () => {
    const box = scriptedSandbox({ "a.rst": "one\r\n\t中文 here\r\n" });
    const message = `see ${box.path("b.rst")}`;
    expect(box.run("change .", { diagnostics: [warning("a.rst", { line: 2, column: 5, message })] }).stderr).toBe(
      `a.rst:2:5: warning [${RULE}] see b.rst
     2 |     中文 here
       |          ^
  remedy: ${remedy}

change: 1 file examined; nothing to do; 1 warning
`,
    );
  });

  test("shows only the neighbourhood of a long line", () => {
    const box = scriptedSandbox({ "a.rst": `${"a".repeat(5000)}X${"b".repeat(5000)}` });
    const [, source, mark] = box
      .run("change .", { diagnostics: [warning("a.rst", { column: 5001 })] })
      .stderr.split("\n");
    expect(source.length).toBeLessThan(120);
    expect(mark.indexOf("^")).toBe(source.indexOf("X"));
  });

  test("counts repeats, unless --verbose", () => {
    const box = scriptedSandbox({ "a.rst": "" });
    const diagnostics = Array.from({ length: 30 }, (_, index) => warning("a.rst", { line: index + 1 }));
    const { stderr } = box.run("change .", { diagnostics });
    expect(stderr.match(/: warning /g)).toHaveLength(5);
    expect(stderr).toContain(`... and 25 more [${RULE}] in 1 file`);
    expect(box.run("change . --verbose", { diagnostics }).stderr.match(/: warning /g)).toHaveLength(30);
  });

  test.each([
    ["change .", false],
    ["change . --check", true],
    ["change . --verbose", true],
  ])("%s counts a note, and shows it: %s", (words, isShown) => {
    const { stderr } = scriptedSandbox({ "a.rst": "" }).run(words, {
      diagnostics: [warning("a.rst", { severity: "note" })],
    });
    expect(stderr).toMatch(/; 1 note\n$/);
    expect(stderr.includes("a.rst:1:1: note")).toBe(isShown);
  });

  test("keeps names and text as text", () => {
    const { stderr } = hostile().run("change . --check", HOSTILE);
    expect(stderr).toContain("./::error::a,b 100%0A\\n::x \\x1b[31m<b>.md:1:1: warning");
    expect(stderr).not.toMatch(CONTROLS);
    expect(stderr).not.toMatch(/^\s*::/m);
  });
});

test("JSON follows its schema, and keeps names and text", () => {
  const { stdout } = hostile().run("change . --format json --check", HOSTILE);
  const report = JSON.parse(stdout);
  const ajv = new Ajv();
  expect(ajv.validate(reportSchema, report), ajv.errorsText()).toBe(true);
  expect(Object.keys(report)).toEqual(Object.keys(reportSchema.properties).filter((name) => name !== "backups"));
  expect(report).toMatchObject({
    written: false,
    exitCode: 1,
    summary: { files: 1, changes: 1, errors: 0, warnings: 1, notes: 0 },
    changes: [{ kind: "edit", path: NAME }],
    diagnostics: [{ file: NAME, message: TEXT, remedy }],
  });
  expect(stdout).not.toMatch(CONTROLS);
});

describe("SARIF", () => {
  const schemaPath = createRequire(import.meta.url).resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");

  test.each([
    ["with results", HOSTILE],
    ["without", {}],
  ])("follows its schema %s", (_, script) => {
    const ajv = addFormats(new Ajv04({ strict: false, unicodeRegExp: false }));
    const log = JSON.parse(hostile().run("inspect . --format sarif", script).stdout);
    expect(ajv.validate(JSON.parse(readFileSync(schemaPath, "utf8")), log), ajv.errorsText()).toBe(true);
  });

  test("names the file by a URI, and has neither links nor placeholders", () => {
    const [{ tool, results }] = JSON.parse(hostile().run("inspect . --format sarif", HOSTILE).stdout).runs;
    const [{ ruleIndex, message, locations }] = results;
    expect(tool.driver.rules[ruleIndex]).toMatchObject({ id: RULE, help: { text: remedy } });
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe(encodeURIComponent(NAME));
    expect(message.text).toContain("\\[a\\](b) {{0}}");
  });
});

describe("GitHub", () => {
  function jobSummary(box, script) {
    const env = { GITHUB_STEP_SUMMARY: box.path("summary") };
    expect(box.run("change . --format github --dry-run", script, { env }).status).toBe(0);
    return box.read("summary");
  }
  const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

  test("annotations are relative to the repository's root", () => {
    const box = scriptedSandbox({ "doc/a.rst": "" }, { git: true });
    const script = { diagnostics: [warning("a.rst", { line: 3, column: 2 })] };
    expect(box.run("change . --format github", script, { cwd: "doc" }).stdout).toBe(
      `::warning file=doc/a.rst,line=3,col=2,title=jldoc-migrate ${RULE}::found%0A${remedy}\n`,
    );
  });

  test("an annotation stays one command", () => {
    const { stdout, stderr } = hostile().run("change . --format github --check", HOSTILE);
    const [, file, message] = /^::warning file=([^,:]*),line=1,col=1,title=[^,:]*::(.*)\n$/.exec(stdout);
    expect(decodeURIComponent(file)).toBe(NAME.replace("\x1b", "\\x1b"));
    expect(decodeURIComponent(message)).toMatch(/^<\/script> %25 \\x1b.*\r\n::error::x\n/);
    expect(stdout + stderr).not.toMatch(CONTROLS);
    expect(stderr).not.toContain("::");
  });

  test("in the summary, names, text and the diff are only code", () => {
    const summary = jobSummary(hostile(), HOSTILE);
    const nodes = descendants(unified().use(remarkParse).use(remarkGfm).parse(summary));
    const textIn = (...types) => nodes.flatMap(({ type, value }) => (types.includes(type) ? value : [])).join("\n");
    expect(textIn("text", "html")).not.toMatch(/script|@user|<b>|::/);
    expect(textIn("inlineCode")).toContain("`` | \\ | @user");
    expect(textIn("code")).toContain("+```\n+<b>");
    expect(nodes.filter(({ type }) => type === "tableCell")).toHaveLength(8);
    expect(summary).not.toMatch(CONTROLS);
  });

  test("the summary of a large run fits in a comment, and says what is left out", () => {
    const box = scriptedSandbox({ "a.md": "a line of text\n".repeat(50_000) });
    const diagnostics = Array.from({ length: 800 }, (_, index) => warning("a.md", { line: index + 1 }));
    const summary = jobSummary(box, { diagnostics, changes: [{ kind: "edit", path: "a.md", text: "" }] });
    expect(summary.length).toBeLessThan(65_536);
    expect(summary).toMatch(/Not shown here: \d+ more diagnostics.*Not shown here: \d+ more lines/s);
  });
});

test("the review page gets each file with its texts and diagnostics, as text", () => {
  const box = hostile();
  box.write("a.rst", "source words\n");
  const convert = { kind: "rename", from: "a.rst", path: "b.md", text: "result words\n" };
  const diagnostics = [...HOSTILE.diagnostics, warning("a.rst", { message: "about the source" })];
  box.run("change . --html out/review.html", { changes: [...HOSTILE.changes, convert], diagnostics });
  const page = box.read("out/review.html");
  for (const part of ["source words", "result words", "about the source", "b.md"]) expect(page).toContain(part);
  expect(page.match(/<\/script>/g)).toHaveLength(page.match(/<script>/g).length);
  expect(page).not.toContain(box.root);
  expect(page).not.toContain("\x1b");
});
