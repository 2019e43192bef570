#!/usr/bin/env node
// Compiling the command line takes longer than converting a small file, so the build saves V8's compiled code.
const { closeSync, openSync, readSync, statSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const bundleOf = (name) => `${__dirname}/../dist/cli/${name}.js`;
const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

const modules = new Map();
function requireOnce(name) {
  if (!modules.has(name)) modules.set(name, require(name));
  return modules.get(name);
}

function readInto(buffer, path) {
  const file = openSync(path, "r");
  let size = 0;
  for (let count = 1; count > 0; size += count) count = readSync(file, buffer, size, buffer.length - size, size);
  closeSync(file);
  return buffer.subarray(0, size);
}

/**
 * The command line's `main`, and a function that saves the code that has been compiled so far. If `word` names a
 * command, `main` can run only that one.
 */
exports.load = (word = "") => {
  const path = bundleOf(/^[a-z\d]{1,20}$/.test(word) && sizeOf(bundleOf(word)) ? word : "all");
  // Any other Node than the one that built the package compiles the bundle itself.
  const compiled = `${path}.${process.version}-${process.platform}-${process.arch}.cache`;
  const compiledSize = sizeOf(compiled);
  // Fresh memory is slow to touch, so one buffer serves both files. A bundle is ASCII, which reads fastest as Latin-1.
  const buffer = Buffer.allocUnsafe(Math.max(sizeOf(path), compiledSize));
  const source = readInto(buffer, path).toString("latin1");
  const script = new Script(source, {
    filename: path,
    cachedData: compiledSize ? readInto(buffer, compiled) : undefined,
  });
  const bundle = {};
  script.runInThisContext()(bundle, requireOnce, path);
  return { main: bundle.exports.main, saveCompiled: () => writeFileSync(compiled, script.createCachedData()) };
};

if (require.main === module) {
  const words = process.argv.slice(2);
  const { main } = exports.load(words[0]);
  // All output is written synchronously, so there is no need to wait while Node takes its heap apart.
  main(words).then(() => process.exit());
}
