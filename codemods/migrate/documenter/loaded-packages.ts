import { toLf } from "../../../src/core/edits.js";
import type { Files } from "../../../src/core/files.js";
import { type Location, locator } from "../../../src/core/location.js";
import { ifSound } from "../../../src/julia/errors.js";
import { importsIn } from "../../../src/julia/imports.js";
import { scanJulia } from "../../../src/julia/scan.js";
import { textOrNothing } from "../search.js";

/** Each package's name, with the first place that loads it. */
export type LoadedPackages = Map<string, Location>;

/** A block that Documenter runs, such as ```` ```@example ````: its fence, its first line, and its code. */
const RUN_BLOCK = /^[ \t]*(`{3,}) *(?:@(?:example|repl|setup|eval|meta)|jldoctest)\b.*\n([\s\S]*?)^[ \t]*\1/dgm;
/** The import in `using A, B`, `julia> import A: b` or `DocTestSetup = :(using A)`. */
const IMPORT_LINE = /(?:^[ \t]*(?:julia> *)?|; *|:\()((?:using|import) [^;#)\n]+)/dgm;

/** The packages that the build `scripts` load, and the blocks that Documenter runs in `documents`. */
export function loadedPackages(scripts: readonly string[], documents: readonly string[], files: Files): LoadedPackages {
  const loaded: LoadedPackages = new Map();
  for (const path of [...scripts, ...documents]) {
    const text = toLf(textOrNothing(path, files));
    const locate = locator(path, text);
    for (const { code, offset } of scripts.includes(path) ? [{ code: text, offset: 0 }] : importLines(text)) {
      for (const { names, items } of ifSound(() => importsIn(scanJulia(code, path))) ?? []) {
        const name = names[0]?.dots === 0 ? names[0].path[0] : undefined;
        if (name && /^\p{L}[\p{L}\d_]*$/u.test(name) && !loaded.has(name)) {
          loaded.set(name, locate(offset + (items[0]?.start ?? 0)));
        }
      }
    }
  }
  return loaded;
}

function importLines(text: string): { code: string; offset: number }[] {
  return [...text.matchAll(RUN_BLOCK)].flatMap(({ 2: body = "", indices: block }) =>
    [...body.matchAll(IMPORT_LINE)].map(({ 1: code = "", indices: line }) => ({
      code: code.replace(/,\s*$/, ""),
      offset: (block?.[2]?.[0] ?? 0) + (line?.[1]?.[0] ?? 0),
    })),
  );
}
