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
  for (const { path, text } of result.outputFiles) {
    const { code } = await transform(text, {
      format: "cjs",
      minifyWhitespace: true,
      supported: { "dynamic-import": false },
      banner: "(function (module, require, __filename) {",
      footer: "})",
    });
    writeFileSync(path, code);
  }
  // V8 takes compiled code only from a process with the same flags.
  execFileSync(process.execPath, ["scripts/warm-up.js"], { stdio: "pipe", env: { ...process.env, NODE_OPTIONS: "" } });
  return result;
}
