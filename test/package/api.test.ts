import { join } from "node:path";
import { Node, Project, SyntaxKind } from "ts-morph";
import { expect, test } from "vitest";
import { readProjectFile } from "../support/docs.js";
import { projectRoot } from "../support/shared.js";

/** The library as its users' compilers see it: only declarations. */
function declaredIndex() {
  const compilerOptions = { emitDeclarationOnly: true, removeComments: true, outDir: "/types" };
  const sources = new Project({ tsConfigFilePath: join(projectRoot, "tsconfig.json"), compilerOptions });
  const declared = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  for (const { filePath, text } of sources.emitToMemory().getFiles()) declared.createSourceFile(filePath, text);
  return declared.getSourceFileOrThrow("/types/src/index.d.ts");
}

const index = declaredIndex();
const exported = index.getExportedDeclarations();

/** The statements that declare the project's own names in `node`. */
function statementsNamedIn(node) {
  return node
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .flatMap((name) => (name.getSymbol()?.getAliasedSymbol() ?? name.getSymbol())?.getDeclarations() ?? [])
    .map(statementOf)
    .filter((statement) => statement && !Node.isImportDeclaration(statement));
}

const statementOf = (node) => [node, ...node.getAncestors()].find((each) => Node.isSourceFile(each.getParent()));

/** Only the names of rules are part of a type. Their wording is free to change. */
const textOf = (statement) =>
  statement
    .getText()
    .replace(/^(export )?(declare )?/, "")
    .replace(/\{\s+readonly severity: .*\s+readonly summary: .*\s+readonly remedy: .*\s+\}/g, "Rule");

// A change here that is not an addition breaks users' code. If it is meant, `npx vitest run test/package -u` records it.
test("the exported API, with every type that it names, is as recorded", async () => {
  const mdastAdditions = exported.get("Admonition")[0].getSourceFile().getModuleOrThrow('"mdast"');
  const statements = new Set([...[...exported.values()].flat().map(statementOf), mdastAdditions]);
  for (const statement of statements) for (const named of statementsNamedIn(statement)) statements.add(named);
  const text = [`exports: ${[...exported.keys()].sort().join(", ")}`, ...[...statements].map(textOf).sort()];
  await expect(`${text.join("\n\n")}\n`).toMatchFileSnapshot("api.txt");
});

test("docs/library.md names every export", () => {
  const page = readProjectFile("docs/library.md");
  expect([...exported.keys()].filter((name) => !new RegExp(`\`${name}\\b`).test(page))).toEqual([]);
});
