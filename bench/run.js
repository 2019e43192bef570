// npm run bench -- [--manual SPHINX_FOLDER] [--package JULIA_PACKAGE]...
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { filesBelow, megabytes, writeManual } from "./corpus.js";
import { againstPandoc, againstParsers, otherCommands, startUp } from "./manual.js";
import { checkPackage } from "./package.js";

const { values } = parseArgs({ options: { manual: { type: "string" }, package: { type: "string", multiple: true } } });
// npm runs scripts in the project's root, and keeps the user's folder in INIT_CWD.
const given = (path) => resolve(process.env.INIT_CWD ?? "", path);

const cwd = mkdtempSync(join(tmpdir(), "jldoc-bench-"));
process.on("exit", () => rmSync(cwd, { recursive: true }));
if (values.manual) cpSync(given(values.manual), join(cwd, "doc"), { recursive: true });
else writeManual(join(cwd, "doc"));
const pages = filesBelow(join(cwd, "doc"), ".rst");

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}; median times\n`);
console.log(
  `${values.manual ? "The" : "A generated"} manual: ${pages.length} files, ${megabytes(pages).toFixed(1)} MB`,
);
for (const part of [againstPandoc, againstParsers, otherCommands, startUp]) await part(cwd, pages);
for (const folder of values.package ?? []) await checkPackage(given(folder));
