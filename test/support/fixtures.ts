import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "./shared.js";

export const fixturePath = (...parts) => join(projectRoot, "fixtures", ...parts);
export const readFixture = (...parts) => readFileSync(fixturePath(...parts), "utf8");

/** The paths below fixtures/`folder` that match, relative to fixtures/. */
export const findFixtures = (folder, pattern) =>
  readdirSync(fixturePath(folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((name) => pattern.test(name))
    .sort();

/** The same text as people save it. */
export const savedForms = {
  LF: (text) => text,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "a byte-order mark": (text) => `\uFEFF${text}`,
};

/** Diagnostics as a golden file holds them. */
export const diagnosticLines = (diagnostics) =>
  diagnostics.map(({ line, severity, rule, message }) => `${line}: ${severity} [${rule}] ${message}\n`).join("");
