import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "./shared.js";

export const readProjectFile = (name) => readFileSync(join(projectRoot, name), "utf8");

/** The text of each fenced block of a page that is marked as `language`. */
export const codeBlocks = (page, language) =>
  [...readProjectFile(page).matchAll(/^(`{3,})(.*)\n([\s\S]*?)^\1$/gm)].flatMap(([, , info, text]) =>
    info === language ? [text] : [],
  );
