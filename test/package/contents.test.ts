import { readdirSync } from "node:fs";
import { isBuiltin } from "node:module";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { readProjectFile } from "../support/docs.js";
import { projectRoot } from "../support/shared.js";

const bundles = readdirSync(`${projectRoot}/dist`, { recursive: true }).filter((name) => /\.c?js$/.test(name));
const code = bundles.map((name) => readProjectFile(`dist/${name}`)).join("\n");

/** `require("x")`, or `createRequire(...)("x")` under whatever name the bundle gives it. */
const LOADING = /(?:\brequire|\((?:__filename|import\.meta\.url)\))\("([\w@/:-]+)"\)/g;

test("the run-time dependencies are the packages that the bundles load, and the types of mdast", () => {
  const loaded = [...code.matchAll(LOADING)].map(([, name]) => name);
  const needed = new Set([...loaded.filter((name) => !isBuiltin(name)), "@types/mdast"]);
  expect(Object.keys(manifest.dependencies).sort()).toEqual([...needed].sort());
});

test("each bundled package has its licence in the notices", () => {
  const notices = readProjectFile("dist/THIRD-PARTY-NOTICES.txt");
  for (const name of ["commander", "diff", "remark-stringify", "micromark"]) {
    expect(notices).toMatch(new RegExp(`^${name} [\\d.]+ \\([\\w-]+\\)\\n\\n[^=]*Copyright`, "m"));
  }
});
