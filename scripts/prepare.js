// What npm runs to make the package from its source: before `npm pack`, and when it is installed from git.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename } from "node:path";

const { npm_execpath: npm, npm_config_global: isGlobal, npm_config_install_links: copiesLinks } = process.env;

// In a global install from git, which is also how pre-commit installs a hook, npm leaves out the build tools.
if (!existsSync("node_modules/esbuild")) {
  if (isGlobal && !copiesLinks && basename(process.cwd()).startsWith("git-clone")) {
    console.error("Add --install-links. Without it, npm links to its temporary clone and then deletes that.");
    process.exit(1);
  }
  const flags = ["--global=false", "--location=project", "--prefix=.", "--include=dev", "--ignore-scripts"];
  execFileSync(process.execPath, [npm, "ci", ...flags], { stdio: "inherit" });
}

await import("./build.js");
await import("./types.js");
