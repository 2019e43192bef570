import { truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { commands } from "../../src/cli/commands.js";
import { LIMITS } from "../../src/core/limits.js";
import { sandbox } from "../support/cli.js";
import { legacyPackage } from "../support/legacy-package.js";

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const FORMS = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no last newline": (text) => text.replace(/\n$/, ""),
  "UTF-16LE and CRLF": (text) => utf16(text.replaceAll("\n", "\r\n")),
  "UTF-16BE": (text) => utf16(text).swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
};

const mapEntries = (files, change) => Object.fromEntries(Object.entries(files).map(change));
const saved = (form) => mapEntries(legacyPackage, ([name, text]) => [name, Buffer.isBuffer(text) ? text : form(text)]);

/** The exit code, the diagnostics and the files after `command` has run on `folder`. */
function outcomeOf(command, files, folder = ".") {
  const box = sandbox(files, { git: true });
  const { stdout, stderr } = box.run([command, folder, "--format", "json"]);
  expect(stdout, stderr).not.toBe("");
  const { exitCode, diagnostics } = JSON.parse(stdout);
  const findings = diagnostics.filter(({ rule }) => rule !== "legacy-encoding");
  const names = Object.keys(box.snapshot());
  return {
    exitCode,
    findings: findings.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`),
    files: Object.fromEntries(names.map((name) => [name, box.bytes(name)])),
  };
}

describe.each(commands.map(({ name }) => name))("%s", (command) => {
  let cleanOutcome: ReturnType<typeof outcomeOf>;
  const clean = () => (cleanOutcome ??= outcomeOf(command, legacyPackage));

  test.each(Object.entries(FORMS))("with %s: an edited file keeps its form, and a new one is clean", (_, form) => {
    const inForm = ([name, bytes]) => [
      name,
      typeof legacyPackage[name] === "string" ? Buffer.from(form(bytes.toString())) : bytes,
    ];
    expect(clean().findings).not.toEqual([]);
    expect(outcomeOf(command, saved(form))).toEqual({ ...clean(), files: mapEntries(clean().files, inForm) });
  });

  test.each(["RST", "rest"])("takes .%s for RST", (suffix) => {
    const renamed = (text) => text.replace(/\.rst\b/, `.${suffix}`);
    const withSuffix = (files) => mapEntries(files, ([name, content]) => [renamed(name), content]);
    const { exitCode, findings, files } = clean();
    expect(outcomeOf(command, withSuffix(legacyPackage))).toEqual({
      exitCode,
      findings: findings.map(renamed),
      files: withSuffix(files),
    });
  });

  test("works below a folder with spaces, accents and signs in its name", () => {
    const moved = (name) => `mes th\u00e9s [2] (50%) #1 $a/Brew.jl/${name}`;
    const below = (files) => mapEntries(files, ([name, content]) => [moved(name), content]);
    const { exitCode, findings, files } = clean();
    expect(outcomeOf(command, below(legacyPackage), moved("."))).toEqual({
      exitCode,
      findings: findings.map(moved),
      files: below(files),
    });
  });

  test.each([
    ["too large", (path) => truncateSync(path, LIMITS.fileSize + 1), "[limit-exceeded] the file is larger than"],
    ["no text", (path) => truncateSync(path, 4001), "[unknown-encoding] the file holds NUL bytes"],
  ])("names a file that is %s, and leaves it whole", (_, spoil, message) => {
    const spoiled = { "doc/bad.rst": "Bad\n===\n", "src/bad.jl": "bad() = 1\n" };
    const box = sandbox({ ...legacyPackage, ...spoiled }, { git: true });
    const names = Object.keys(spoiled);
    for (const name of names) spoil(box.path(name));
    const before = names.map(box.bytes);
    const { status, stderr } = box.run([command, "."]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/bad\.(rst|jl):\d+:\d+: error /);
    expect(stderr).toContain(message);
    expect(names.every((name, index) => box.bytes(name).equals(before[index]))).toBe(true);
  });
});
