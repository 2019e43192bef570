import { toLf } from "../../src/core/edits.js";
import type { Files } from "../../src/core/files.js";
import { findDefinitions } from "../../src/julia/definitions.js";
import { ifSound } from "../../src/julia/errors.js";
import { importsIn } from "../../src/julia/imports.js";
import { scanJulia } from "../../src/julia/scan.js";
import type { JuliaSource } from "../../src/julia/tree.js";

/** What decides the meaning of one file, and may stand in another. */
interface Facts {
  imports: Set<string>;
  macros: Map<string, { marksItsDocstring: boolean }>;
  types: Set<string>;
  documentedTypes: Set<string>;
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

  /** Whether `Markdown.doc"text"` works today. */
  get namesMarkdown(): boolean {
    return this.loads("Markdown", /^(?:Compat\.|\.+\w*\.?)?Markdown(?:\.Markdown)?$/);
  }

  macroNamed(name: string): { marksItsDocstring: boolean } | undefined {
    return this.facts.macros.get(name);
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
    const isLoaded = this.loaded.get(importPath.source) ?? this.paths.some(isLoadedBy);
    this.loaded.set(importPath.source, isLoaded);
    return isLoaded;
  }

  private sourceOf(path: string): JuliaSource | undefined {
    return ifSound(() => scanJulia(toLf(this.files.read(path)), path));
  }

  private survey(): Facts {
    const facts: Facts = {
      imports: new Set(),
      macros: new Map(),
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
  for (const { kind, name, docstring, start, end } of findDefinitions(source)) {
    if (kind === "macro")
      facts.macros.set(name, { marksItsDocstring: source.text.slice(start, end).includes("@__doc__") });
    if (kind === "type") facts.types.add(name);
    if (kind === "type" && docstring) facts.documentedTypes.add(name);
  }
}
