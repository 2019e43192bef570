import { UsageError } from "../../src/core/errors.js";
import { relative } from "../../src/core/paths.js";
import { documenterSource } from "./documenter/source.js";
import type { Layout } from "./layout.js";
import { mkdocsSource } from "./mkdocs/source.js";
import type { MigrateOptions } from "./options.js";
import { readmeSource } from "./readme/source.js";
import type { LegacySource, Migration } from "./source.js";
import { sphinxSource } from "./sphinx/source.js";

interface SourceRow {
  /** The value of `--from`. */
  name: NonNullable<MigrateOptions["from"]>;
  source: LegacySource;
  /** The states of docs/make.jl in which the source is looked for. */
  sites: readonly Layout["site"][];
  /** It is looked for only if no row above it was found. */
  isLastResort?: true;
}

const SOURCES: readonly SourceRow[] = [
  { name: "sphinx", source: sphinxSource, sites: ["none", "ours", "own"] },
  { name: "documenter", source: documenterSource, sites: ["own"] },
  { name: "mkdocs", source: mkdocsSource, sites: ["none", "ours"] },
  { name: "readme", source: readmeSource, sites: ["none"], isLastResort: true },
];

export interface FoundSource extends SourceRow {
  /** What `detect` gave. */
  path: string;
}

/** The one kind of legacy documentation that the run reads, if the package has any. */
export function chooseSource(migration: Migration): FoundSource | undefined {
  const { layout, options } = migration;
  const wanted = options.from ?? (options.docs === undefined ? undefined : "sphinx");
  const found: FoundSource[] = [];
  for (const row of SOURCES) {
    const isAsked = wanted === undefined ? !(row.isLastResort && found.length > 0) : row.name === wanted;
    const path = isAsked && row.sites.includes(layout.site) ? row.source.detect(migration) : undefined;
    if (path !== undefined) found.push({ ...row, path });
  }
  // Beside a Sphinx manual, `--force` says that the manual is to take the place of the package's own site.
  if (found.length > 1 && !(options.force && layout.site === "own")) {
    // An earlier run has chosen already.
    if (layout.site === "ours") return undefined;
    const kinds = found.map((one) => describeSource(one, layout)).join(" and ");
    throw new UsageError(`found ${kinds}; choose with ${found.map(({ name }) => `--from ${name}`).join(" or ")}`);
  }
  // Once there is a site, the source may be gone because an earlier run took it.
  if (found.length === 0 && options.from !== undefined && layout.site === "none") {
    throw new UsageError(`--from ${options.from}: there is no such documentation in ${layout.root}`);
  }
  return found[0];
}

/** The line that tells the user what the run took up. */
export function describeFinding(found: FoundSource | undefined, layout: Layout): string {
  if (found) return `Found ${describeSource(found, layout)}.`;
  if (layout.site === "none") return "Found no documentation to convert.";
  const site = layout.site === "ours" ? "that migrate wrote" : "for Documenter 1";
  return `Found a site ${site} (${relative(layout.root, layout.docs)}), which stays as it is.`;
}

/** As in "a Sphinx manual (doc)". */
function describeSource({ source, path }: FoundSource, { root }: Layout): string {
  return `${source.description} (${relative(root, path) || "."})`;
}
