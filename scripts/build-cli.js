import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";

/** commander needs this slow module only to start subcommands that are programs of their own, and we have none. */
const withoutChildProcess = {
  name: "without-child-process",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "empty" } : undefined,
    );
    onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

const CHUNK_IMPORT = /^import (\{[^{}]*\}) from ("\.\/[^"]+");$/gm;
const EXPORTS = /^export (\{[^{}]*\});$/m;

/** Chunks pass each other plain values. esbuild's own CommonJS would put two getters in every call between them. */
async function asFunction(chunk) {
  const exported = (EXPORTS.exec(chunk)?.[1] ?? "{}").replace(/(\S+) as ([\w$]+)/g, "$2: $1");
  const body = chunk
    .replace(CHUNK_IMPORT, (_, names, path) => `const ${names.replaceAll(" as ", ": ")} = require(${path});`)
    .replace(EXPORTS, () => `Object.assign(exported, ${exported});`);
  const { code } = await transform(body, {
    format: "cjs",
    minifyWhitespace: true,
    supported: { "dynamic-import": false },
    banner: '(function (exported, require, __filename) { "use strict";',
    footer: "})",
  });
  return code;
}

/** Builds the chunks that bin/load.js loads. esbuild splits only ES modules, which Node is slow to start. */
export async function buildCli(options) {
  const result = await build({
    ...options,
    entryPoints: ["src/cli/main.ts"],
    outdir: "dist/cli",
    splitting: true,
    format: "esm",
    write: false,
    define: { "import.meta.url": "__filename" },
    plugins: [withoutChildProcess],
  });
  mkdirSync("dist/cli", { recursive: true });
  for (const { path, text } of result.outputFiles) writeFileSync(path, await asFunction(text));
  // V8 takes compiled code only from a process with the same flags.
  execFileSync(process.execPath, ["scripts/warm-up.js"], { stdio: "pipe", env: { ...process.env, NODE_OPTIONS: "" } });
  return result;
}
