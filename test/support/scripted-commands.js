// Commands whose codemod returns what a test tells it to, in the variable SCRIPT.
import { resolve } from "node:path";

function codemod(paths, files, { onProgress, ...options }) {
  const script = JSON.parse(process.env.SCRIPT ?? "{}");
  if (script.crash) throw new TypeError(script.crash);
  const listed = paths.flatMap((path) => (files.kind(path) === "folder" ? files.list(path) : path));
  const examined = listed.filter((path) => !files.isIgnored(path));
  for (const [done, path] of examined.entries()) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, script.pause ?? 0);
    onProgress?.(path, done, examined.length);
    files.read(path);
    if (path.endsWith(`/${script.crashAt}`)) throw new TypeError("x is undefined");
  }
  return {
    files: examined,
    changes: (script.changes ?? []).map(({ path, from, ...rest }) => ({
      ...rest,
      path: resolve(path),
      ...(from && { from: resolve(from) }),
    })),
    diagnostics: (script.diagnostics ?? []).map((each) => ({ line: 1, column: 1, ...each, file: resolve(each.file) })),
    nextSteps: script.echoOptions ? [JSON.stringify(options)] : script.nextSteps,
  };
}

const command = (name, traits) => ({ name, description: name, examples: [], load: async () => codemod, ...traits });
const options = {
  outDir: { type: "path", placeholder: "DIR", description: "a path" },
  style: { type: "choice", choices: ["plain", "fancy"], description: "a choice" },
  roles: { type: "mapping", choices: ["code", "text"], description: "a mapping" },
};

export const commands = [
  command("change", { options }),
  command("inspect", { onlyChecks: true }),
  command("whole", { allOrNothing: true, takesOneFolder: true }),
];
