import { excerpt } from "../../src/core/excerpt.js";
import { somePageHas } from "./changes.js";
import type { Layout } from "./layout.js";
import { asksForDocstrings, type MigrateOptions } from "./options.js";
import type { Publishing } from "./publish/publish.js";
import { buildCommands } from "./publish/workflow.js";
import type { Migration, SitePlan } from "./source.js";

export const AFTER_ERROR =
  "Nothing was changed. Mend each error, or leave its file out with --ignore, and run the command again.";

/** What is left for a person once a new or upgraded site is written, and how to build it. */
export function nextSteps(plan: SitePlan, publishing: Publishing | undefined, migration: Migration): string[] {
  const { layout, options, outcome } = migration;
  const { install, build } = buildCommands(migration);
  const hasWarnings = outcome.diagnostics.some(({ severity }) => severity === "warning");
  const hasDoctests = plan.settings !== undefined && somePageHas("```jldoctest", migration);
  const mayReplace = (plan.obsolete ?? []).length > 0 && !options.replace;
  return [
    hasWarnings && "Go through the warnings: each names something that needs a look.",
    ...(plan.nextSteps ?? []),
    ...(plan.settings ? docstringSteps(plan, migration) : []),
    hasDoctests && `Doctests are off. A comment in ${layout.makeFile} says how to refresh them and turn them on.`,
    mayReplace &&
      "To remove the old documentation, run this command again with --replace before you edit the new pages.",
    `In the package's folder, install Documenter: ${install}`,
    `Build the site, and open ${layout.docs}/build/index.html: ${build}`,
    publishingStep(plan, publishing, migration),
  ].filter((step) => typeof step === "string");
}

function docstringSteps({ modules }: SitePlan, { layout: { juliaPackage }, outcome }: Migration) {
  const kept = outcome.diagnostics.filter(({ rule }) => rule === "entry-kept").length;
  const subject = kept === 1 ? "1 API entry stays in its page" : `${kept} API entries stay in their pages`;
  const loads = modules.length > 0;
  return [
    loads && `The site shows docstrings, so ${modules.join(" and ")} must load on the Julia that builds it.`,
    loads && !juliaPackage && "No source of the package was found here: add the package to the docs project.",
    loads &&
      juliaPackage !== undefined &&
      !juliaPackage.uuid &&
      `Pkg no longer reads REQUIRE, so make.jl loads ${juliaPackage.name} from src/. Add what it depends on to the docs project.`,
    kept > 0 && `${subject}: the entry-kept notes of --verbose say why.`,
  ];
}

function publishingStep(plan: SitePlan, publishing: Publishing | undefined, migration: Migration) {
  const { layout, files, options, repository } = migration;
  if (publishing?.address) {
    return `Merge into ${repository?.branch}, and let the workflow run. Then turn on GitHub Pages for the branch gh-pages, in the repository's settings. The site will be at ${publishing.address}`;
  }
  if (publishing?.workflow)
    return `${publishing.workflow} now builds and deploys the site. Remove any older CI job that did.`;
  if (publishing || options.deploy === false || !plan.settings) return undefined;
  const remote = options.repo ?? files.repository?.(layout.root)?.remoteUrl;
  const reason = remote === undefined ? "the package has no git remote" : `${excerpt(remote)} is not on GitHub`;
  return `Publishing is not set up, because ${reason}. For GitHub, run migrate again with --repo OWNER/NAME. For another host, see https://documenter.juliadocs.org/stable/man/hosting/`;
}

/** After a run on a site that an earlier one wrote. */
export function rerunSteps(
  kept: readonly string[],
  plan: SitePlan,
  publishing: Publishing | undefined,
  migration: Migration,
) {
  const subject =
    kept.length === 1
      ? "1 page differs from its source and stays"
      : `${kept.length} pages differ from their sources and stay`;
  return [
    kept.length > 0 && `${subject}. To write the pages and make.jl again, over any edits, add --force.`,
    publishing && publishingStep(plan, publishing, migration),
  ].filter((step) => typeof step === "string");
}

/** The advice for a new site that shows no docstrings. */
export function withoutDocstrings({ makeFile }: Layout): Pick<SitePlan, "hint" | "nextSteps"> {
  return {
    hint: "With --api docs, the site also lists the package's docstrings.",
    nextSteps: [`To show the docstrings, load the package in ${makeFile} and add an @autodocs block.`],
  };
}

/** These flags act on pages as they are converted. Gives the advice for a second run that converts none. */
export function lateFlags(plan: SitePlan | undefined, options: MigrateOptions): string | undefined {
  const flags = [asksForDocstrings(options) && "--api", options.doctests && "--doctests"].filter(Boolean).join(" and ");
  if (!flags || (plan?.changes ?? []).length > 0) return undefined;
  return `No page is converted again. To add ${flags} to the first run, undo that run with git and repeat it.`;
}
