import { existsSync, rmSync } from "node:fs";
import { build } from "esbuild";

const entryPoints = Object.entries({ index: "src/index.ts", cli: "src/cli/main.ts" })
  .filter(([, source]) => existsSync(source))
  .map(([out, source]) => ({ in: source, out }));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints,
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: 'import { createRequire as __require_for } from "node:module"; const require = __require_for(import.meta.url);',
  },
  logLevel: "warning",
});
