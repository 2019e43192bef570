#!/usr/bin/env node
const { join } = require("node:path");
const { loadCached } = require("./compile-cache.js");

const words = process.argv.slice(2);
const { exports: cli, saveCache } = loadCached(join(__dirname, "../dist/cli.cjs"), words[0]);

cli.main(words).then((exitCode) => {
  process.exitCode = exitCode;
  // A run that was refused has compiled little of what the next one needs.
  if (exitCode < 2) saveCache();
});
