import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { importsFor } from "./command-imports.js";
import { standIns } from "./stand-ins.js";

const COMMANDS = readdirSync("src/cli/commands").map((file) => basename(file, ".ts"));

/** esbuild leaves other characters only in patterns, where an escape means the same. A test keeps them from raw strings. */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Builds what bin/jldoc-migrate.js loads: a bundle for each command with its compiled code, and one for anything else. */
export async function buildCli(options) {
  const bundle = (name, plugins) =>
    build({
      ...options,
      entryPoints: ["src/cli/main.ts"],
      outfile: `dist/cli/${name}.js`,
      write: false,
      format: "cjs",
      minify: true,
      legalComments: "none",
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "__filename" },
      banner: { js: '(function (module, require, __filename) { "use strict";' },
      footer: { js: "})" },
      plugins: [standIns, ...plugins],
    });
  const results = await Promise.all([
    bundle("all", []),
    ...COMMANDS.map((command) => bundle(command, [importsFor(command)])),
  ]);
  mkdirSync("dist/cli", { recursive: true });
  for (const { path, text } of results.flatMap(({ outputFiles }) => outputFiles)) writeFileSync(path, inAscii(text));
  // V8 takes compiled code only from a process with the same flags.
  const env = { ...process.env, NODE_OPTIONS: "" };
  for (const command of ["", ...COMMANDS])
    execFileSync(process.execPath, ["scripts/warm-up.js", command], { stdio: "pipe", env });
  return results;
}
