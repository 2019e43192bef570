import { readFileSync } from "node:fs";

const DYNAMIC_IMPORT = /\bimport\("(\.[^"]+)"\)/g;
/** What most runs come to import, and what shares much code with a codemod. */
const USUAL_IMPORTS = ["/apply.js", "/settle.js", "/text.js", "/default-role.js"];

/**
 * An esbuild plugin that fits the command line's `import()`s to a run of `command`. Its own codemod and the usual
 * imports become static, which loads them faster, and the other codemods are left out.
 */
export const importsFor = (command) => ({
  name: "imports-for-command",
  setup({ onLoad }) {
    onLoad({ filter: /src[\\/]cli[\\/](commands[\\/])?[\w-]+\.ts$/ }, ({ path }) => ({
      contents: withStaticImports(readFileSync(path, "utf8"), command),
      loader: "ts",
    }));
  },
});

function withStaticImports(source, command) {
  const imports = [];
  const body = source.replace(DYNAMIC_IMPORT, (call, target) => {
    if (![...USUAL_IMPORTS, `/codemods/${command}.js`].some((end) => target.endsWith(end))) {
      return target.includes("/codemods/") ? "undefined" : call;
    }
    imports.push(`import * as imported${imports.length} from "${target}";`);
    return `imported${imports.length - 1}`;
  });
  return imports.join("") + body;
}
