// What npm runs to make the package from its source: before `npm pack`, and when it is installed from git.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

// In a global install from git, which is also how pre-commit installs a hook, npm leaves out the build tools.
if (!existsSync("node_modules/esbuild")) {
  const flags = ["--global=false", "--location=project", "--prefix=.", "--include=dev", "--ignore-scripts"];
  execFileSync(process.execPath, [process.env.npm_execpath, "ci", ...flags], { stdio: "inherit" });
}

await import("./build.js");
await import("./types.js");
