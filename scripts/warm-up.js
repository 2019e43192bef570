// Runs the commands on a copy of the example, and saves the code that V8 compiled for them.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load } from "../bin/load.js";

const { main, saveCompiled } = load();
const copy = mkdtempSync(join(tmpdir(), "jldoc-migrate-"));
cpSync("examples/Tides", copy, { recursive: true });
for (const command of ["rst2md", "fences", "check"]) await main([command, copy, "--no-config"]);
rmSync(copy, { recursive: true });
saveCompiled();
// What the commands find in the example is the tests' concern.
process.exitCode = 0;
