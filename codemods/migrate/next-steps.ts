import type { Migration, SitePlan } from "./source.js";

/** What is left for a person once the site is written, and how to build it. */
export function nextSteps(plan: SitePlan, { layout, options, outcome }: Migration): string[] {
  const { makeFile, juliaPackage } = layout;
  const { modules } = plan;
  const steps: string[] = [];
  if (outcome.diagnostics.some(({ severity }) => severity !== "note")) {
    steps.push("Go through the warnings: each names something that needs a look.");
  }
  steps.push(...(plan.nextSteps ?? []));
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
  if (plan.obsolete?.length && !options.replace) {
    steps.push("To remove the old documentation, run this command again with --replace before you edit the new pages.");
  }
  const develop = modules.length > 0 && juliaPackage ? 'Pkg.develop(path="."); ' : "";
  return [
    ...steps,
    "Publish with deploydocs in CI, and point the README's links at the new site.",
    `In the package's folder, install Documenter: julia --project=docs -e 'using Pkg; ${develop}Pkg.instantiate()'`,
    "Build docs/build/index.html: julia --project=docs docs/make.jl",
  ];
}
