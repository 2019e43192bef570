import { join, relative } from "../../core/paths.js";
import { absolute } from "../../workspace/system.js";
import { defineCommand } from "../command.js";
import { conversionOptions } from "../conversion-options.js";
import { docileOptions } from "./docile.js";

export const migrateCommand = defineCommand({
  name: "migrate",
  description: "turn a package's Sphinx, MkDocs or Documenter 0.x site, or its README, into a Documenter 1 site",
  examples: [
    ["--dry-run", "show all that would change in this package"],
    ["--replace", "write the site, and remove the old documentation"],
    ["--api move", "also turn Sphinx's API entries into docstrings"],
    ["Pkg.jl --docs doc/guide", "choose among several Sphinx manuals"],
  ],
  options: {
    from: {
      type: "choice",
      choices: ["sphinx", "documenter", "mkdocs", "readme"],
      description: "the kind of documentation to read, if the package has several",
    },
    docs: { type: "path", placeholder: "DIR", description: "the Sphinx manual's folder, if the package has several" },
    replace: { type: "switch", description: "remove the old pages, and the files that served only the old tool" },
    repo: { type: "text", placeholder: "OWNER/NAME", description: "the repository on GitHub, if not git's remote" },
    deploy: {
      type: "switch",
      isOn: true,
      description: "write no deploydocs and no workflow, and keep the README's links",
    },
    ...conversionOptions,
    ...docileOptions,
  },
  takesOneFolder: true,
  allOrNothing: true,
  async load() {
    const { migrate } = await import("../../../codemods/migrate.js");
    return ([folder = "."], files, options) => {
      const { docs } = options;
      // `migrate Pkg.jl --docs doc/guide` is as natural as the whole path.
      const inPackage = docs && join(folder, relative(absolute(process.cwd(), "."), docs));
      const isInPackage = docs && inPackage && files.kind(docs) === "missing" && files.kind(inPackage) === "folder";
      return migrate(folder, files, { ...options, docs: isInPackage ? inPackage : docs });
    };
  },
});
