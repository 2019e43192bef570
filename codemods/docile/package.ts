import { toLf } from "../../src/core/edits.js";
import type { Files } from "../../src/core/files.js";
import { isPackageRoot } from "../../src/core/package-root.js";
import { ancestors, basename, dirname, join } from "../../src/core/paths.js";
import { findDefinitions } from "../../src/julia/definitions.js";
import { ifSound } from "../../src/julia/errors.js";
import { scanJulia } from "../../src/julia/scan.js";
import type { JuliaSource } from "../../src/julia/tree.js";
import { importsIn } from "./imports.js";

/** What decides the meaning of one file, and may stand in another. */
interface Facts {
  imports: Set<string>;
  macros: Set<string>;
  types: Set<string>;
  documentedTypes: Set<string>;
}

/** The folder of the package that `path` lies in. */
export function packageRootOf(path: string, files: Files): string | undefined {
  const exists = (entry: string) => ["file", "folder"].includes(files.kind(entry));
  const textOf = (file: string) => ifSound(() => files.read(file));
  // A folder of scripts may list Docile too. The REQUIRE of the tests or the manual is part of the package above.
  const hasOwnRequire = (folder: string) =>
    exists(join(folder, "REQUIRE")) && !/^(?:test|docs?)$/.test(basename(folder));
  return ancestors(dirname(path)).find((folder) => hasOwnRequire(folder) || isPackageRoot(folder, { exists, textOf }));
}

/** The Julia files that belong together, whether or not they are to be rewritten. */
export class Package {
  private surveyed: Facts | undefined;
  private readonly loaded = new Map<string, boolean>();

  constructor(
    readonly paths: readonly string[],
    private readonly files: Files,
  ) {}

  /** Found on first use: most modern code never asks. */
  get facts(): Facts {
    this.surveyed ??= this.survey();
    return this.surveyed;
  }

  get loadsDocile(): boolean {
    return this.loads("Docile", /^Docile(?:\.|$)/);
  }

  /** Whether `doc"text"` works today. */
  get loadsMarkdown(): boolean {
    return this.loads("Markdown", /^Markdown(?:\.@(?:doc|md)_str)?$/);
  }

  hasFile(path: string): boolean {
    return this.files.kind(path) === "file";
  }

  /** Modern code does ask this, so only the files that name the module are scanned. */
  private loads(module: string, importPath: RegExp): boolean {
    const isLoadedBy = (path: string) => {
      const source = ifSound(() => this.files.read(path))?.includes(module) && this.sourceOf(path);
      return source && importsIn(source).some(({ paths }) => paths.some((each) => importPath.test(each)));
    };
    const isLoaded = this.loaded.get(module) ?? this.paths.some(isLoadedBy);
    this.loaded.set(module, isLoaded);
    return isLoaded;
  }

  private sourceOf(path: string): JuliaSource | undefined {
    return ifSound(() => scanJulia(toLf(this.files.read(path)), path));
  }

  private survey(): Facts {
    const facts: Facts = {
      imports: new Set(),
      macros: new Set(),
      types: new Set(),
      documentedTypes: new Set(),
    };
    for (const path of this.paths) {
      const source = this.sourceOf(path);
      if (source) addFacts(source, facts);
    }
    return facts;
  }
}

function addFacts(source: JuliaSource, facts: Facts): void {
  for (const path of importsIn(source).flatMap(({ paths }) => paths)) {
    if (path.includes(".")) facts.imports.add(path.slice(path.lastIndexOf(".") + 1));
  }
  for (const { kind, name, docstring } of findDefinitions(source)) {
    if (kind === "macro") facts.macros.add(name);
    if (kind === "type") facts.types.add(name);
    if (kind === "type" && docstring) facts.documentedTypes.add(name);
  }
}
