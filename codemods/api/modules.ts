import { addTo } from "../../src/core/groups.js";
import { LIMITS } from "../../src/core/limits.js";
import type { Definition } from "../../src/julia/definitions.js";
import type { Target } from "../../src/julia/targets.js";
import { modulesOf, phrasesOf, textOf, wordOf } from "../../src/julia/tree.js";
import type { LoadedFile, Placed } from "./includes.js";

export interface Origin {
  /** The module that a name belongs to. For another package's function, that package. */
  owner: string[];
  isForeign: boolean;
  /** The modules through which Julia reaches the name from `Main`. */
  path: string[];
}

const key = (modules: readonly string[], name: string) => [...modules, name].join(" ");
const parts = (dotted: string) => dotted.split(".").filter(Boolean);

/** The modules of a package, and what they import. */
export class Modules {
  private readonly own = new Map<string, string[]>();
  private readonly defined = new Set<string>();
  /** The module that each imported name comes from. */
  private readonly imports = new Map<string, string>();
  /** What each module names in an old `importall`. */
  private readonly wholesale = new Map<string, string[]>();

  constructor(loaded: readonly LoadedFile[], definitions: readonly Placed<Definition>[]) {
    for (const { file, item } of definitions) {
      const modules = [...file.modules, ...item.modules];
      if (item.kind === "module") this.own.set(item.name, [...modules, item.name]);
      this.defined.add(key(item.qualifier ? parts(item.qualifier) : modules, item.name));
    }
    for (const file of loaded) this.readImports(file);
  }

  /** Follows a name that is written in `modules` through its qualifier and the imports. */
  originOf({ name, qualifier }: Target, modules: string[]): Origin {
    // A module's own name is bound within it too.
    let home = name === modules.at(-1) ? modules.slice(0, -1) : modules;
    let from = qualifier || this.importOf(home, name);
    for (let hops = 0; from && hops < LIMITS.nestingDepth; hops++) {
      const next = this.ownModule(from);
      if (!next) {
        const written = hops === 0 ? parts(qualifier) : [];
        const path = written[0] === "Base" ? written : [...home, ...written];
        return { owner: parts(from).slice(0, 1), isForeign: true, path };
      }
      home = next;
      from = this.importOf(home, name);
    }
    return { owner: home, isForeign: false, path: home };
  }

  private ownModule(dotted: string): string[] | undefined {
    return this.own.get(parts(dotted).at(-1) ?? "");
  }

  private importOf(modules: readonly string[], name: string): string | undefined {
    const hasName = (from: string) => {
      const there = key(this.ownModule(from) ?? parts(from), name);
      return this.defined.has(there) || this.imports.has(there);
    };
    return this.imports.get(key(modules, name)) ?? this.wholesale.get(modules.join(" "))?.find(hasName);
  }

  private readImports(file: LoadedFile): void {
    for (const { items, block } of phrasesOf(file.source.root)) {
      const keyword = wordOf(items[0]);
      if (keyword !== "import" && keyword !== "importall") continue;
      const modules = [...file.modules, ...modulesOf(block)];
      const statement = textOf(file.source, items.slice(1)).replace(/#.*/g, "");
      const [, common, list = ""] = /^(?:([\p{L}\p{N}_.]+(?<!\.))\s*:)?(.*)$/su.exec(statement) ?? [];
      for (const written of list.split(",").map((part) => part.replace(/[\s():]/g, ""))) {
        const [, from = common, name = ""] = /^(?:([\p{L}\p{N}_.]*[\p{L}\p{N}_])\.)?(.*)$/su.exec(written) ?? [];
        if (keyword === "importall") addTo(this.wholesale, modules.join(" "), written);
        else if (from) this.imports.set(key(modules, name), from);
      }
    }
  }
}
