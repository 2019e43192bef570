// Runs one command on a copy of the example, or else asks for help, and saves the code that V8 compiled for it.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { load } from "../bin/jldoc-migrate.js";

const [command] = process.argv.slice(2);
// The saved code would record which functions were busy here, and every run would then optimise them at once.
setFlagsFromString("--no-sparkplug");
const { main, saveCompiled } = load(command);
const copy = mkdtempSync(join(tmpdir(), "jldoc-migrate-"));
cpSync("examples/Tides", copy, { recursive: true });
cpSync("scripts/warm-up.rst", join(copy, "doc/usage.rst"));
// As a repository, it takes no configuration file from the folders above it.
mkdirSync(join(copy, ".git"));
const flags = command === "rst2md" ? ["--out-dir", join(copy, "site")] : ["--strict"];
await main(command ? [command, copy, ...flags] : ["--help"]);
rmSync(copy, { recursive: true });
setFlagsFromString("--sparkplug");
saveCompiled();
// What the commands find in the example is the tests' concern.
process.exitCode = 0;
