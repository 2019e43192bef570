import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { thirdPartyNotices } from "./notices.js";

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
// The library and the command share their chunks, so both run the same code.
const product = await build({
  ...common,
  entryPoints: { index: "src/index.ts", cli: "src/cli/main.ts" },
  outdir: "dist",
  splitting: true,
  format: "esm",
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: 'import { createRequire as __require_for } from "node:module"; const require = __require_for(import.meta.url);',
  },
});
const transforms = await build({
  ...common,
  entryPoints: ["codemods/jscodeshift/transforms/*.ts"],
  outdir: "dist/transforms",
  outExtension: { ".js": ".cjs" },
  // jscodeshift loads a transform with require().
  format: "cjs",
  define: { "import.meta.url": "__filename" },
  footer: { js: "module.exports = module.exports.default;" },
});
const metafiles = [product, transforms].map(({ metafile }) => metafile);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(metafiles));
