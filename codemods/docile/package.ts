import { toLf } from "../../src/core/edits.js";
import type { Files } from "../../src/core/files.js";
import { ifSound } from "../../src/julia/errors.js";
import { importsIn } from "../../src/julia/imports.js";
import type { Declaration } from "../../src/julia/package/facts.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { Packages } from "../../src/julia/package/packages.js";
import { scanJulia } from "../../src/julia/scan.js";
import { type JuliaSource, textOf } from "../../src/julia/tree.js";

/** The Julia files that belong together, tests and scripts too, whether or not they are to be rewritten. */
export class Package {
  private readonly packages: Packages;
  private readonly answers = new Map<string, boolean>();

  constructor(
    readonly paths: readonly string[],
    private readonly files: Files,
    /** Those of a run that only reports. */
    private readonly shared?: Packages,
  ) {
    this.packages = shared ?? new Packages(files);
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

  /** Whether a file imports the name from another module, so as to add methods to it. */
  importsName(name: string): boolean {
    return this.once(`import ${name}`, () => this.importPaths(name).some((path) => path.endsWith(`.${name}`)));
  }

  definesMacro(name: string): boolean {
    return this.once(`macro ${name}`, () => this.definitions(name, "macro").length > 0);
  }

  /** Whether the package's own macro says which of its definitions takes the docstring. */
  marksDocstring(macro: string): boolean {
    const marks = ({ source, items }: Declaration) => textOf(source, items).includes("@__doc__");
    return this.once(`mark ${macro}`, () => this.definitions(macro, "macro").some(marks));
  }

  definesType(name: string): boolean {
    return this.once(`type ${name}`, () => this.definitions(name, "type").length > 0);
  }

  documentsType(name: string): boolean {
    const isOfType = (model: PackageModel) =>
      model.docstringsNamed(name).some(({ docstring }) => docstring.target.kind === "type");
    return this.once(`docstring ${name}`, () => this.modelsNaming(name).some(isOfType));
  }

  /** The file as it is on the disk, with LF line ends. Throws if it cannot be scanned. */
  source(path: string): JuliaSource {
    // The shared scan skips most function bodies, and a file must be known to be sound before it is edited.
    return this.shared?.source(path) ?? scanJulia(toLf(this.files.read(path)), path);
  }

  hasFile(path: string): boolean {
    return this.files.kind(path) === "file";
  }

  private once(question: string, find: () => boolean): boolean {
    const answer = this.answers.get(question) ?? find();
    this.answers.set(question, answer);
    return answer;
  }

  private loads(module: string, importPath: RegExp): boolean {
    return this.once(importPath.source, () => this.importPaths(module).some((path) => importPath.test(path)));
  }

  /** Only the files that hold a name are scanned for it. */
  private pathsNaming(name: string): string[] {
    return this.paths.filter((path) => ifSound(() => this.files.read(path))?.includes(name.replace(/^@/, "")));
  }

  private importPaths(name: string): string[] {
    const entries = this.pathsNaming(name).flatMap(
      (path) => ifSound(() => importsIn(this.packages.source(path))) ?? [],
    );
    return entries.flatMap(({ paths }) => paths);
  }

  private definitions(name: string, kind: Declaration["kind"]): Declaration[] {
    const found = this.modelsNaming(name).flatMap((model) => model.definitionsNamed(name));
    return found.map(({ declaration }) => declaration).filter((declaration) => declaration.kind === kind);
  }

  /** A file that its package does not load, such as a test, is read as a package of its own. */
  private modelsNaming(name: string): PackageModel[] {
    const models = this.pathsNaming(name).map((path) => {
      const around = this.packages.around(path);
      const model = around && this.packages.model(around);
      return model?.files.includes(path) ? model : this.packages.model({ root: path, name: "Script", mainFile: path });
    });
    return [...new Set(models)];
  }
}
