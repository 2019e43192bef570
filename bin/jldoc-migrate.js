#!/usr/bin/env node
import module from "node:module";

// Node 22 and later can keep compiled code between runs. The import must come after this, so it is dynamic.
module.enableCompileCache?.();
const { main } = await import("../dist/cli.js");
process.exitCode = await main(process.argv.slice(2));
