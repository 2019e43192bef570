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
const commonJs = { ...common, format: "cjs", define: { "import.meta.url": "__filename" } };

rmSync("dist", { recursive: true, force: true });
const library = await build({
  ...common,
  entryPoints: { index: "src/index.ts" },
  outdir: "dist",
  format: "esm",
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: 'import { createRequire as __require_for } from "node:module"; const require = __require_for(import.meta.url);',
  },
});
// One script, because that is what Node 20 can keep compiled. It is not minified, so that a stack is readable.
const command = await build({ ...commonJs, entryPoints: ["src/cli/main.ts"], outfile: "dist/cli.cjs" });
// jscodeshift loads a transform with require().
const transforms = await build({
  ...commonJs,
  entryPoints: ["codemods/jscodeshift/transforms/*.ts"],
  outdir: "dist/transforms",
  outExtension: { ".js": ".cjs" },
  footer: { js: "module.exports = module.exports.default;" },
});
const metafiles = [library, command, transforms].map(({ metafile }) => metafile);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(metafiles));
