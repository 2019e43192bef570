import type { ImportedName } from "../imports.js";
import type { Declaration } from "./facts.js";
import { NameSet } from "./name-set.js";

/** `using A`, which brings in all that `A` exports. */
export interface Using {
  from: ImportedName;
  isReexported: boolean;
  /** The old `importall`, after which a method extends the function of `A`. */
  extends: boolean;
}

/** What the source says of one module. */
export class ModuleScope {
  /** Unqualified definitions. One of a method may belong to an imported function. */
  readonly declarations = new Map<string, Declaration[]>();
  readonly imports = new Map<string, { from: ImportedName; isCertain: boolean }>();
  readonly usings: Using[] = [];
  readonly exported = new Set<string>();
  readonly public = new Set<string>();

  // What conditions, computed names and macros leave open.
  readonly mayDefine = new NameSet();
  /** Those of `mayDefine` that may be constants, and so other names of a function or a type. */
  readonly mayAlias = new NameSet();
  readonly mayImport = new NameSet();
  readonly mayExport = new NameSet();
  readonly mayBePublic = new NameSet();
  readonly mayDocument = new NameSet();
  /** A foreign macro may give its docstring to a function of its own package, as `@recipe` does. */
  mayDocumentForeign = false;

  constructor(
    /** Dotted, as in `Kelp.Raw`. */
    readonly name: string,
    readonly parent: ModuleScope | undefined,
    readonly isBare = false,
  ) {}

  get ownName(): string {
    return this.name.slice(this.name.lastIndexOf(".") + 1);
  }

  /** For code that could say anything about `names`. */
  leaveOpen(names: string): void {
    for (const set of [this.mayDefine, this.mayAlias, this.mayImport, this.mayExport, this.mayDocument]) set.add(names);
  }
}
