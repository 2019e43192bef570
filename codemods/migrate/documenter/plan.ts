import { reporter } from "../../../src/core/diagnostic.js";
import { rewriteInPlace } from "../../../src/core/in-place.js";
import { byLocation, startOf } from "../../../src/core/location.js";
import { afterWrites } from "../../../src/core/overlay.js";
import { dirname, isInside, join } from "../../../src/core/paths.js";
import { readBuildScript } from "../../../src/documenter/build-script.js";
import { isPageOf } from "../../../src/documenter/site-root.js";
import { importsIn } from "../../../src/julia/imports.js";
import { projectFileIn } from "../../../src/julia/package/root.js";
import type { Migration, SitePlan } from "../source.js";
import { ageOf } from "./age.js";
import { factsOf } from "./facts.js";
import { reportLeftovers } from "./leftovers.js";
import { loadedPackages } from "./loaded-packages.js";
import { type UpgradeFacts, upgradeMakeFile } from "./make-file.js";
import { mendMarkup } from "./markup.js";
import { newProject } from "./new-project.js";
import { reportOldPins } from "./old-pins.js";
import { upgradeProject } from "./project.js";
import { upgradeRules } from "./rules.js";
import { OldScript, scriptTexts, wholeScript } from "./script.js";
import { toleratedBy } from "./strictness.js";
import { NO_ALLOWANCES, tryBuild } from "./trial.js";

/** Throws a `FileError` or a `JuliaSyntaxError` if make.jl or Project.toml cannot be read. */
export function planUpgrade(makeFile: string, migration: Migration): SitePlan {
  const { layout, files, options, outcome } = migration;
  const texts = scriptTexts(makeFile, files);
  const old = wholeScript(texts, makeFile);
  const age = ageOf(old, layout, files);
  const settings = readBuildScript(files.read(makeFile), makeFile, files);
  const site = { folder: join(dirname(makeFile), settings.source), script: settings };
  const upgraded = (facts: UpgradeFacts) =>
    rewriteInPlace(
      [...texts.keys()].filter((path) => !files.isIgnored(path)),
      files,
      {},
      (text, path) => {
        const script = new OldScript(text, path);
        upgradeMakeFile(script, facts);
        return { text: script.result(), diagnostics: script.diagnostics.sort(byLocation) };
      },
    );

  // What the site needs besides can be told only from a make.jl that Documenter 1 would run.
  const draft = upgraded(factsOf(old, age, site.folder, migration, []).facts);
  // Remotes.GitLab came in Documenter 1.1.
  const namesGitLab = draft.changes.some((change) => change.kind === "edit" && change.text.includes("Remotes.GitLab"));
  const least = namesGitLab ? "1.1" : "1";
  const pages = files.list(site.folder).filter((path) => isPageOf(site, path) && !files.isIgnored(path));
  const documents = [...pages, ...outcome.files.filter((path) => isInside(join(layout.root, "src"), path))];
  const projectFile = projectFileIn(layout.docs, files);
  const project = projectFile
    ? upgradeProject(projectFile, least, migration)
    : [newProject(loadedPackages([...texts.keys()], documents, files), least, migration)];
  mendMarkup(pages, site.folder, migration);
  const tolerated = age.state === "leftovers" ? [] : old.named("makedocs").flatMap((call) => toleratedBy(old, call));
  const drafted = afterWrites(files, [...outcome.changes, ...draft.changes, ...project]);
  const needs = old.named("makedocs").length > 0 ? tryBuild(drafted, tolerated, age, migration) : NO_ALLOWANCES;

  const { facts, mkdocs } = factsOf(old, age, site.folder, migration, outcome.diagnostics, needs.newPage);
  const final = upgraded({ ...facts, failing: needs.failing, html: [...facts.html, ...needs.html] });
  outcome.diagnostics.push(...final.diagnostics);
  outcome.files.push(...final.files);
  if (old.named("makedocs").length === 0) {
    const message = "no call of makedocs was found here; upgrade the code that builds the site";
    reporter(upgradeRules, outcome.diagnostics)("upgrade-by-hand", startOf(makeFile), message);
  }
  reportOldPins(migration);
  reportLeftovers(migration, site.folder, age.release);
  const obsolete = mkdocs?.obsolete ?? [];
  const name = layout.juliaPackage?.name;
  const isLoaded = importsIn(old.source).some(({ names }) => names.some(({ path }) => path[0] === name));
  return {
    changes: [...final.changes, ...project, ...needs.changes, ...(mkdocs?.copies ?? [])],
    modules: name && isLoaded ? [name] : [],
    // A later run finds a site on Documenter 1, and removes nothing.
    ...(options.replace
      ? { obsolete }
      : { nextSteps: obsolete.map((path) => `Delete ${path}, which is no longer used.`) }),
    untouched: pages,
    oldCommand: facts.wroteMarkdown ? /\bmkdocs\b/ : undefined,
  };
}
