// Compiling the command line takes longer than converting a small file, so the build saves V8's compiled code.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const bundle = join(__dirname, "../dist/cli.js");
// Any other Node than the one that built the package compiles the bundle itself.
const compiled = join(__dirname, `../dist/cli-${process.version}-${process.platform}-${process.arch}.cache`);

/** The command line's `main`, and a function that saves the code that has been compiled so far. */
exports.load = () => {
  const script = new Script(readFileSync(bundle, "utf8"), {
    filename: bundle,
    cachedData: existsSync(compiled) ? readFileSync(compiled) : undefined,
  });
  const loaded = {};
  script.runInThisContext()(loaded, require, bundle);
  return { main: loaded.exports.main, saveCompiled: () => writeFileSync(compiled, script.createCachedData()) };
};
