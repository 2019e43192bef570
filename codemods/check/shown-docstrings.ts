import type { Code } from "mdast";
import { addTo } from "../../src/core/groups.js";
import { bindingName } from "../../src/documenter/binding.js";
import type { Docstring } from "../../src/julia/docstrings.js";
import type { Document } from "./document.js";
import type { PackageCode } from "./package-code.js";

interface Entry {
  page: string;
  expression: string;
}

interface Autodocs {
  page: string;
  /** Undefined if they are not written as a list of names. */
  modules: string[] | undefined;
  /** The endings of the source files that it takes. Undefined if it selects in some other way too. */
  sourceFiles: string[] | undefined;
}

/** What the `@docs` and `@autodocs` blocks of a site bring in. */
export class ShownDocstrings {
  readonly autodocs: Autodocs[] = [];
  private readonly entries = new Map<string, Entry[]>();
  /** The text of the entries whose name could not be told. */
  private unclear = "";

  constructor(pages: readonly Document[]) {
    for (const { path, tree } of pages) {
      for (const block of tree.children.filter((node) => node.type === "code")) {
        if (block.lang?.startsWith("@docs")) this.addEntries(path, block);
        if (block.lang?.startsWith("@autodocs")) this.autodocs.push(readAutodocs(path, block));
      }
    }
  }

  get isEmpty(): boolean {
    return this.entries.size === 0 && this.unclear === "" && this.autodocs.length === 0;
  }

  mayList(name: string): boolean {
    return this.entries.has(name) || this.unclear.includes(name.replace(/^@|_(?:str|cmd)$/g, ""));
  }

  /** The page that is sure to show a docstring of the file at `path`. An entry with a signature may mean another. */
  pageOf({ target, block }: Docstring, path: string, code: PackageCode): string | undefined {
    // Only the macro knows what its call documents, and quoted code may never run.
    if (target.kind === "field" || target.kind === "macro-call" || block.keyword === "quote") return undefined;
    const entry = this.entries.get(target.name)?.find(({ expression }) => !expression.includes("("));
    const listed = entry && !code.hasNamesakes(target.name) ? entry : undefined;
    const takesFile = ({ modules, sourceFiles }: Autodocs) =>
      sourceFiles?.some((ending) => path.endsWith(ending)) && modules?.includes(code.soleModule ?? "");
    return (listed ?? this.autodocs.find(takesFile))?.page;
  }

  private addEntries(page: string, { value }: Code): void {
    for (const expression of value.split("\n").map((line) => line.replace(/#.*/, "").trim())) {
      const name = bindingName(expression);
      if (name) addTo(this.entries, name, { page, expression });
      else this.unclear += expression && `${expression}\n`;
    }
  }
}

function readAutodocs(page: string, { value }: Code): Autodocs {
  const list = /^\s*Modules\s*=\s*\[([\w.,\s]*)\]\s*$/m.exec(value)?.[1];
  const pages = /^\s*Pages\s*=\s*\[([^\]]*)\]\s*$/m.exec(value)?.[1]?.match(/[^\s",]+\.jl/g) ?? undefined;
  const sourceFiles = /Filter|Order|Public|Private/.test(value) ? undefined : value.includes("Pages") ? pages : [""];
  return { page, modules: list?.match(/[\w.]+/g) ?? undefined, sourceFiles };
}
