// Writes the library's type declarations: those of src/index.ts, and only the files that they lead to.
// What is tagged @internal is left out.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const FOLDER = process.argv[2] ?? "dist/types";
const RELATIVE_IMPORT = /(?:from |import[ (])"(\.[^"]*)\.js"/g;

const compiler = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
const flags = ["--emitDeclarationOnly", "--stripInternal", "--outDir", FOLDER];
execFileSync(process.execPath, [compiler, ...flags], { stdio: "inherit" });

const needed = new Set([join(FOLDER, "src/index.d.ts")]);
for (const file of needed) {
  for (const [, target] of readFileSync(file, "utf8").matchAll(RELATIVE_IMPORT)) {
    needed.add(join(dirname(file), `${target}.d.ts`));
  }
}

const deepestFirst = readdirSync(FOLDER, { recursive: true }).sort().reverse();
for (const path of deepestFirst.map((name) => join(FOLDER, name))) {
  if (statSync(path).isFile()) {
    if (!needed.has(path)) rmSync(path);
  } else if (readdirSync(path).length === 0) rmdirSync(path);
}
