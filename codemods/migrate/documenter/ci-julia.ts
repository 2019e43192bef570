import type { Files } from "../../../src/core/files.js";
import type { Location } from "../../../src/core/location.js";
import { relative } from "../../../src/core/paths.js";
import { readYaml, type YamlValue } from "../mkdocs/yaml.js";
import { textOrNothing } from "../search.js";

const PIPELINE = /^(?:\.gitlab-ci\.yml|\.github\/workflows\/[^/]+\.ya?ml)$/;
const BUILDS_SITE = /\bmake\.jl\b|julia-docdeploy/;
/** `1.3`, `1.0.5`, `~1.5` or the image `julia:1.4-buster`. Documenter 1 needs Julia 1.6. */
const TOO_OLD = /^(?:julia:|~)?(0\.\d+|1\.[0-5])(?!\d)/;
/** A version that comes from the job's matrix: `matrix.julia-version` in an expression. */
const FROM_MATRIX = /^\$\{\{\s*matrix\.([\w-]+)\s*\}\}$/;

/** Where a job of GitHub's or GitLab's CI builds the site on a Julia that Documenter 1 does not run on. */
export function oldJulias(root: string, files: Files): { at: Location; version: string }[] {
  const paths = files.list(root).filter((path) => PIPELINE.test(relative(root, path)));
  return paths.flatMap((path) => {
    const pipeline = readYaml(path, textOrNothing(path, files));
    if ("fault" in pipeline) return [];
    const jobs = [...((field(pipeline, "jobs") ?? pipeline).fields?.values() ?? [])];
    const versions = jobs.filter(buildsSite).flatMap((job) => versionsIn(job, field(pipeline, "image")));
    return versions.flatMap(({ at, text = "" }) => {
      const version = TOO_OLD.exec(text)?.[1];
      return version ? { at, version } : [];
    });
  });
}

function field(value: YamlValue | undefined, ...names: string[]): YamlValue | undefined {
  return names.reduce((parent, name) => parent?.fields?.get(name), value);
}

function buildsSite({ text = "", items = [], fields }: YamlValue): boolean {
  return BUILDS_SITE.test(text) || [...items, ...(fields?.values() ?? [])].some(buildsSite);
}

function versionsIn(job: YamlValue, defaultImage: YamlValue | undefined): YamlValue[] {
  const steps = field(job, "steps")?.items ?? [];
  const setup = steps.find((step) => field(step, "uses")?.text?.includes("setup-julia"));
  const version = field(setup, "with", "version") ?? field(job, "container") ?? field(job, "image") ?? defaultImage;
  const key = FROM_MATRIX.exec(version?.text ?? "")?.[1];
  if (!key) return version ? [version] : [];
  // With several versions, a condition usually picks the one that builds the site.
  const listed = field(job, "strategy", "matrix", key)?.items ?? [];
  return listed.every(({ text = "" }) => TOO_OLD.test(text)) ? listed.slice(0, 1) : [];
}
