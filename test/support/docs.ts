import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "./shared.js";

export const readProjectFile = (name) => readFileSync(join(projectRoot, name), "utf8");

export const runNode = (args, input = undefined) =>
  execFileSync(process.execPath, args, { cwd: projectRoot, input, encoding: "utf8" });

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(projectRoot, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

/** The text of each fenced block of a page that is marked as `language`, without the indent of its list item. */
export const codeBlocks = (page, language) =>
  [...readProjectFile(page).matchAll(/^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2$/gm)].flatMap(([, indent, , info, text]) =>
    info === language ? [text.replace(new RegExp(`^${indent}`, "gm"), "")] : [],
  );
