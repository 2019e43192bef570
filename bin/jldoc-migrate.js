#!/usr/bin/env node
// Compiling the command line takes longer than converting a small file, so the build saves V8's compiled code.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const bundleOf = (name) => `${__dirname}/../dist/cli/${name}.js`;

/**
 * The command line's `main`, and a function that saves the code that has been compiled so far. If `word` names a
 * command, `main` can run only that one.
 */
exports.load = (word = "") => {
  const path = bundleOf(!/\W/.test(word) && existsSync(bundleOf(word)) ? word : "all");
  // Any other Node than the one that built the package compiles the bundle itself.
  const compiled = `${path}.${process.version}-${process.platform}-${process.arch}.cache`;
  const cachedData = existsSync(compiled) ? readFileSync(compiled) : undefined;
  // A bundle is ASCII, which is quickest to read as Latin-1.
  const script = new Script(readFileSync(path, "latin1"), { filename: path, cachedData });
  const bundle = {};
  script.runInThisContext()(bundle, require, path);
  return { main: bundle.exports.main, saveCompiled: () => writeFileSync(compiled, script.createCachedData()) };
};

if (require.main === module) {
  const words = process.argv.slice(2);
  // All output is written synchronously, so there is no need to wait while Node takes its heap apart.
  exports
    .load(words[0])
    .main(words)
    .then(() => process.exit());
}
