import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { sandbox } from "../support/cli.js";
import { readFixture } from "../support/fixtures.js";

const require = createRequire(import.meta.url);
const program = require.resolve("jscodeshift/bin/jscodeshift.js");

/** Runs the real runner with a transform, which is found as a user's project would find it. */
function shift(name, extension, files, flags = []) {
  const box = sandbox(files, { program });
  const transform = require.resolve(`jldoc-migrate/transforms/${name}`);
  const fixed = ["--no-babel", "--run-in-band", "--fail-on-error", `--extensions=${extension}`];
  return { ...box, ...box.run(["-t", transform, ...fixed, ".", ...flags]) };
}

const ARROW = '@doc doc"$x$" ->\nf(x) = x\n';

describe("through jscodeshift", { timeout: 120_000 }, () => {
  test.each([
    ["docile", "jl", "docile/doc-arrow/objects"],
    ["fences", "jl", "fences/docstrings/escaping/strings"],
    ["fences", "md", "fences/markdown/indented-fence/in-lists"],
    ["fences", "rst", "fences/rst/fence-in-rst/lists"],
    ["tidy", "rst", "tidy/paragraphs"],
  ])("%s gives what the command gives, with CRLF and a byte-order mark", (name, extension, fixture) => {
    const saved = (stage) => `\uFEFF${readFixture(`${fixture}.${stage}.${extension}`).replaceAll("\n", "\r\n")}`;
    const { status, read } = shift(name, extension, { [`a.${extension}`]: saved("before") });
    expect(status).toBe(0);
    expect(read(`a.${extension}`)).toBe(saved("after"));
  });

  test("flags reach the codemod", () => {
    const { read } = shift("docile", "jl", { "a.jl": ARROW }, ["--escape=true", "--disable=doc-arrow,doc-macro"]);
    expect(read("a.jl")).toBe('@doc "\\$x\\$" ->\nf(x) = x\n');
  });

  test("fences takes its flags for RST, and leaves a README to GitHub", () => {
    const files = { "a.rst": "Run `make`:\n\n```sh\nmake\n```\n", "README.md": "Pass --all.\n" };
    const { read } = shift("fences", "rst,md", files, ["--plain-literals=true", "--default-role=math"]);
    expect([read("a.rst"), read("README.md")]).toEqual(["Run `make`::\n\n    make\n", files["README.md"]]);
  });

  test("a warning is printed, and a file that cannot be done is an error without a stack trace", () => {
    const broken = `${ARROW}g() = "open\n`;
    const { status, stdout, read } = shift("docile", "jl", { "a.jl": '"\\q"\nf() = 1\n', "b.jl": broken });
    expect(stdout).toMatch(/a\.jl 1:2: warning \[doc-escape\]/);
    expect(stdout).toMatch(/b\.jl .*3:7: error \[julia-syntax\] this string is never closed/);
    expect(stdout).not.toMatch(/^\s+at /m);
    expect([status, read("a.jl"), read("b.jl")]).toEqual([1, '"\\\\q"\nf() = 1\n', broken]);
  });

  test("a file that is not UTF-8 is skipped, with a message", () => {
    const files = { "latin.jl": Buffer.from(`# é\n${ARROW}`, "latin1"), "wide.jl": Buffer.from(ARROW, "utf16le") };
    const { stdout, bytes } = shift("docile", "jl", files);
    expect(stdout.match(/skipped: the file is not UTF-8/g)).toHaveLength(2);
    for (const [name, content] of Object.entries(files)) expect(bytes(name)).toEqual(content);
  });

  test("an unknown rule changes nothing", () => {
    const { status, stdout, read } = shift("docile", "jl", { "a.jl": ARROW }, ["--disable=doc-arow"]);
    expect(stdout).toContain('unknown rule "doc-arow"');
    expect([status, read("a.jl")]).toEqual([1, ARROW]);
  });
});
