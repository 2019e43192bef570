// Compiling the command line takes longer than converting a small file, so the build saves V8's compiled code.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const folder = join(__dirname, "../dist/cli");
// Any other Node than the one that built the package compiles the chunks itself.
const compiledOf = (path) => `${path}.${process.version}-${process.platform}-${process.arch}.cache`;
const chunks = new Map();

function requireChunk(name) {
  if (!name.startsWith("./")) return require(name);
  if (!chunks.has(name)) {
    const path = folder + name.slice(1);
    const cachedData = existsSync(compiledOf(path)) ? readFileSync(compiledOf(path)) : undefined;
    const chunk = { path, script: new Script(readFileSync(path, "utf8"), { filename: path, cachedData }), exports: {} };
    chunks.set(name, chunk);
    chunk.script.runInThisContext()(chunk.exports, requireChunk, path);
  }
  return chunks.get(name).exports;
}

function saveCompiled() {
  for (const { path, script } of chunks.values()) writeFileSync(compiledOf(path), script.createCachedData());
}

/** The command line's `main`, and a function that saves the code that has been compiled so far. */
exports.load = () => ({ main: requireChunk("./main.js").main, saveCompiled });
