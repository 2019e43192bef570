import { dirname, join, relative } from "node:path";
import { Project } from "ts-morph";
import { expect, test } from "vitest";
import { projectRoot } from "../support/shared.js";

const READERS = ["rst", "sphinx", "markdown", "commonmark", "documenter", "julia", "core"];

/** The folders that each folder may import, besides itself. */
const MAY_IMPORT = {
  cli: ["codemods", "workspace", "report", "convert", ...READERS],
  codemods: ["convert", ...READERS],
  workspace: ["julia", "core"],
  report: ["markdown", "core"],
  convert: READERS,
  documenter: ["markdown", "julia", "core"],
  sphinx: ["rst", "commonmark", "markdown", "core"],
  rst: ["core"],
  commonmark: ["documenter", "markdown", "core"],
  markdown: ["core"],
  julia: ["core"],
  core: [],
  library: ["cli", "codemods", "workspace", "core"],
  "index.ts": ["library", "codemods", "convert", ...READERS],
};

const project = new Project({ skipFileDependencyResolution: true });
const sources = project.addSourceFilesAtPaths(["src", "codemods"].map((folder) => `${projectRoot}/${folder}/**/*.ts`));
const nameOf = (path) => relative(projectRoot, path).replaceAll("\\", "/");
const folderOf = (name) => name.replace(/^src\//, "").split("/")[0];

/** Every import, re-export and `import()`. */
const imports = sources.flatMap((source) =>
  source.getImportStringLiterals().map((literal) => {
    const [path, specifier] = [source.getFilePath(), literal.getLiteralValue()];
    return {
      file: nameOf(path),
      target: specifier.startsWith(".") ? nameOf(join(dirname(path), specifier)) : specifier,
    };
  }),
);

test("every folder has a rule", () => {
  expect(Object.keys(MAY_IMPORT)).toEqual(expect.arrayContaining(imports.map(({ file }) => folderOf(file))));
});

test("each folder imports only those below it", () => {
  const own = imports.filter(({ target }) => /^(src|codemods)\//.test(target));
  const isAllowed = (from, to) => from === to || MAY_IMPORT[from].includes(to);
  expect(own.length).toBeGreaterThan(sources.length);
  expect(own.filter(({ file, target }) => !isAllowed(folderOf(file), folderOf(target)))).toEqual([]);
});

test("only the workspace and the command line touch the disk or the terminal", () => {
  const foldersOf = (names) => [...new Set(names.map(folderOf))].sort();
  const usingDisk = imports.filter(({ target }) => /^(node:)?fs\b/.test(target)).map(({ file }) => file);
  const usingProcess = sources.filter((source) => /\b(process|console)\.\w/.test(source.getFullText()));
  expect(foldersOf(usingDisk)).toEqual(["cli", "workspace"]);
  expect(foldersOf(usingProcess.map((source) => nameOf(source.getFilePath())))).toEqual(["cli", "workspace"]);
});

test("nothing opens a connection, and no program is started but the pager", () => {
  expect(imports.filter(({ target }) => /^(node:)?(child_process|vm|net|tls|dgram|https?2?)$/.test(target))).toEqual([
    { file: "src/cli/pager.ts", target: "node:child_process" },
  ]);
  expect(sources.filter((source) => /(?<![\w.@"`])(fetch|eval)\(/.test(source.getFullText())).length).toBe(0);
});

test("the command line loads a codemod only when its command runs", () => {
  const eager = sources
    .filter((source) => folderOf(nameOf(source.getFilePath())) === "cli")
    .flatMap((source) => source.getImportDeclarations().filter((declaration) => !declaration.isTypeOnly()))
    .map((declaration) => declaration.getModuleSpecifierValue().replace(/^[./]+/, ""));
  expect(eager.filter((target) => target.startsWith("codemods/"))).toEqual(["codemods/rules.js"]);
});

test("no file imports itself by way of others, outside the recursive RST parser", () => {
  const targetsOf = new Map();
  for (const { file, target } of imports)
    targetsOf.set(file, [...(targetsOf.get(file) ?? []), target.replace(/\.js$/, ".ts")]);
  const isInCycle = (start) => {
    const reached = new Set(targetsOf.get(start));
    for (const file of reached) for (const target of targetsOf.get(file) ?? []) reached.add(target);
    return reached.has(start);
  };
  expect([...new Set([...targetsOf.keys()].filter(isInCycle).map(folderOf))]).toEqual(["rst"]);
});

test("no two exported types share a name", () => {
  const names = sources
    .flatMap((source) => [...source.getInterfaces(), ...source.getTypeAliases(), ...source.getClasses()])
    .filter((declaration) => declaration.hasExportKeyword())
    .map((declaration) => declaration.getName());
  expect(names).toContain("Outcome");
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
