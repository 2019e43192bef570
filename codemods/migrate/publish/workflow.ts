import { stringify } from "yaml";
import { basename, join, relative } from "../../../src/core/paths.js";
import { needsPackage } from "../scaffold/project-file.js";
import { textOrNothing } from "../search.js";
import type { Migration } from "../source.js";
import type { GitHubRepository } from "./repository.js";

/** Travis is not among these: its free service for open source has closed. */
const LIVE_CI = /^(?:\.github\/workflows|\.buildkite|\.circleci)\/.*\.ya?ml$/;
/** An action, or another repository's workflow, that builds docs/make.jl: `uses: SciML/.github/.github/workflows/documentation.yml@v1`. */
const BUILDS_DOCS = /uses:.*(?:julia-docdeploy|\/workflows\/doc[\w-]*\.ya?ml@)/i;

/** Writes the workflow of Documenter's hosting guide, unless CI builds the site already. Gives its path. */
export function addWorkflow(repository: GitHubRepository, folder: string, migration: Migration): string | undefined {
  const { layout, files, outcome } = migration;
  const docs = relative(repository.root, layout.docs);
  const pipelines = [".github", ".buildkite", ".circleci"]
    .flatMap((name) => files.list(join(repository.root, name)))
    .filter((path) => LIVE_CI.test(relative(repository.root, path)));
  if (pipelines.some((path) => buildsSite(textOrNothing(path, files), docs))) return undefined;

  const taken = new Set(pipelines.map((path) => path.toLowerCase()));
  const stem = join(
    repository.root,
    ".github/workflows",
    `documentation${folder && `-${folder.replaceAll("/", "-")}`}`,
  );
  let path = `${stem}.yml`;
  for (let count = 2; taken.has(path.toLowerCase()); count++) path = `${stem}-${count}.yml`;
  outcome.changes.push({ kind: "create", path, text: workflow(repository, folder, migration) });
  return path;
}

function buildsSite(pipeline: string, docs: string): boolean {
  const text = pipeline.replace(/^\s*#.*/gm, "");
  const words = text.split(/[\s"'=(),]+/).map((word) => word.replace(/^\.\/|\/$/g, ""));
  if (words.includes(`${docs}/make.jl`) || (words.includes(docs) && words.includes("make.jl"))) return true;
  if (!docs.includes("/")) return BUILDS_DOCS.test(text);
  return words.includes(docs.replace(/\/docs$/, "")) && (BUILDS_DOCS.test(text) || words.includes("docs/make.jl"));
}

function workflow({ branch, root }: GitHubRepository, folder: string, migration: Migration): string {
  const directory = relative(root, migration.layout.root);
  const { install, build } = buildCommands(migration);
  const scalar = (value: string) => stringify(value, { version: "1.1", lineWidth: 0, blockQuote: false }).trimEnd();
  // A filter is a pattern.
  const filter = (name: string) => name.replace(/[*?+[\]!\\]/g, "\\$&");
  const defaults = `    defaults:\n      run:\n        working-directory: ${scalar(directory)}\n`;
  return `name: ${scalar(folder ? `Documentation of ${folder}` : "Documentation")}

on:
  push:
    branches:
      - ${scalar(filter(branch))}
    tags:
      - ${scalar(folder ? `${filter(folder)}-v*` : "*")}
  pull_request:

jobs:
  docs:
    runs-on: ubuntu-latest
    permissions:
      actions: write # to delete old caches
      contents: write # to push the site to gh-pages
      pull-requests: read
      statuses: write
${directory ? defaults : ""}    steps:
      - uses: actions/checkout@v4
      - uses: julia-actions/setup-julia@v2
        with:
          version: "1"
      - uses: julia-actions/cache@v2
      - name: Install dependencies
        run: ${install}
      - name: Build and deploy
        run: ${build}
        env:
          GITHUB_TOKEN: \${{ secrets.GITHUB_TOKEN }}
          DOCUMENTER_KEY: \${{ secrets.DOCUMENTER_KEY }} # optional; releases that TagBot tags need it
`;
}

/** The commands that install the docs project and build the site, in the package's folder. */
export function buildCommands(migration: Migration): { install: string; build: string } {
  const docs = basename(migration.layout.docs);
  const develop = needsPackage(migration) ? 'Pkg.develop(path="."); ' : "";
  return {
    install: `julia --project=${docs} -e 'using Pkg; ${develop}Pkg.instantiate()'`,
    build: `julia --project=${docs} ${docs}/make.jl`,
  };
}
