// Compiling the program takes longer than converting a small file, so V8's compiled code is kept between runs.
// Node 22 does that itself. All else here is for Node 20.
const { accessSync, constants, existsSync, readFileSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const Module = require("node:module");
const { dirname } = require("node:path");
const { Script } = require("node:vm");

/** Loads a CommonJS bundle. `saveCache` keeps what has been compiled by then, for later runs of the same `command`. */
exports.loadCached = (path, command = "") => {
  if (Module.enableCompileCache) {
    Module.enableCompileCache();
    return { exports: require(path), saveCache() {} };
  }
  // Beside the bundle, so that a new build or install removes it.
  const cache = `${path}.${/^[a-z\d]+$/.test(command) ? command : "help"}.cache`;
  const cachedData = readIfPossible(cache);
  const script = new Script(Module.wrap(readFileSync(path, "utf8")), { filename: path, cachedData });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle.exports, Module.createRequire(path), bundle, path);
  const isCurrent = cachedData && !script.cachedDataRejected;
  return { exports: bundle.exports, saveCache: () => isCurrent || save(cache, script) };
};

function save(cache, script) {
  const temporary = `${cache}.${process.pid}`;
  try {
    accessSync(dirname(cache), constants.W_OK);
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, cache);
  } catch {
    // A read-only install works without the cache.
    if (existsSync(temporary)) rmSync(temporary);
  }
}

function readIfPossible(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
