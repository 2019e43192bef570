import { execFileSync } from "node:child_process";
import { build } from "esbuild";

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

/** Builds what bin/load.js loads: one function, whose modules are evaluated only when a command imports them. */
export async function buildCli(options) {
  const result = await build({
    ...options,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.js",
    format: "cjs",
    minifyWhitespace: true,
    banner: { js: "(function (module, require, __filename) {" },
    footer: { js: "})" },
    define: { "import.meta.url": "__filename" },
    plugins: [withoutChildProcess],
  });
  // V8 takes compiled code only from a process with the same flags.
  execFileSync(process.execPath, ["scripts/warm-up.js"], { stdio: "pipe", env: { ...process.env, NODE_OPTIONS: "" } });
  return result;
}
