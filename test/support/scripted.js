// The built command line, with the scripted commands in place of its own.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadCached } from "../../bin/compile-cache.js";
import { commands } from "./scripted-commands.js";

const { exports: cli, saveCache } = loadCached(
  join(fileURLToPath(import.meta.url), "../../../dist/cli.cjs"),
  "scripted",
);
process.exitCode = await cli.main(process.argv.slice(2), commands);
// A planted fault is meant for the run alone.
if (!process.env.FAULT) saveCache();
