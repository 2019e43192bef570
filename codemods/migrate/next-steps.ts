import type { Outcome } from "../../src/core/change.js";
import type { Files } from "../../src/core/files.js";
import type { Layout } from "./layout.js";
import type { Contents } from "./scaffold.js";
import { sphinxCompanions } from "./sphinx-files.js";

/** What is left for a person once the site is written, and how to build it. */
export function nextSteps(layout: Layout, contents: Contents, files: Files, outcome: Outcome): string[] {
  const { root, makeFile, juliaPackage } = layout;
  const { manual, modules } = contents;
  const steps: string[] = [];
  if (outcome.diagnostics.some(({ severity }) => severity !== "note")) {
    steps.push("Go through the warnings: each names something that needs a look.");
  }
  if (!manual && modules.length === 0) {
    steps.push(
      `There was no Sphinx manual. To show the docstrings, load the package in ${makeFile} and add an @autodocs block.`,
    );
  }
  if (modules.length > 0) {
    steps.push(`The site shows docstrings, so ${modules.join(" and ")} must load on the Julia that builds it.`);
    if (!juliaPackage) steps.push("No source of the package was found here: add the package to the docs project.");
  }
  const kept = outcome.diagnostics.filter(({ rule }) => rule === "entry-kept").length;
  if (kept > 0) {
    const subject = kept === 1 ? "1 API entry stays in its page" : `${kept} API entries stay in their pages`;
    steps.push(`${subject}: the entry-kept notes of --verbose say why.`);
  }
  if (juliaPackage && !juliaPackage.uuid) {
    steps.push(`Give ${juliaPackage.name} a Project.toml with its name, uuid and [deps]: Pkg no longer reads REQUIRE.`);
  }
  if (outcome.changes.some((change) => "text" in change && change.text?.includes("```jldoctest"))) {
    steps.push(`Doctests are off. A comment in ${makeFile} says how to refresh them and turn them on.`);
  }
  if (manual) {
    if (!outcome.changes.some(({ kind }) => kind === "rename")) {
      steps.push(
        "To remove the RST and Sphinx's files, add --replace to this command and run it again before you edit the new pages.",
      );
    }
    const companions = sphinxCompanions(manual.site.project.root, root, files);
    if (companions.length > 0) steps.push(`Remove or carry over what served Sphinx: ${companions.join(", ")}.`);
  }
  const develop = modules.length > 0 && juliaPackage ? 'Pkg.develop(path="."); ' : "";
  return [
    ...steps,
    "Publish with deploydocs in CI, and point the README's links at the new site.",
    `In the package's folder, install Documenter: julia --project=docs -e 'using Pkg; ${develop}Pkg.instantiate()'`,
    "Build docs/build/index.html: julia --project=docs docs/make.jl",
  ];
}
