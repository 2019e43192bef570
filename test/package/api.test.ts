import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Node, Project, SyntaxKind } from "ts-morph";
import { expect, test } from "vitest";
import { readProjectFile } from "../support/docs.js";
import { projectRoot } from "../support/shared.js";

/** The library as its users' compilers see it: only declarations. */
function declaredIndex() {
  const folder = mkdtempSync(join(tmpdir(), "jldoc-types-"));
  execFileSync(process.execPath, ["scripts/types.js", folder], { cwd: projectRoot });
  const declared = new Project({ skipLoadingLibFiles: true, compilerOptions: { types: [] } });
  declared.addSourceFilesAtPaths(`${folder}/**/*.d.ts`);
  rmSync(folder, { recursive: true });
  return declared.getSourceFileOrThrow(join(folder, "src/index.d.ts"));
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

/** Comments are free to change, and docs/diagnostics.md records the rules. */
const textOf = (statement) =>
  statement
    .getText()
    .replace(/^(export )?(declare )?/, "")
    .replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, "")
    .replace(/^(const \w+Rules): \{[\s\S]*/, "$1: RuleTable;");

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
