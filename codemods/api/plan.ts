import type { Site } from "../../src/convert/site/site.js";
import { reporter } from "../../src/core/diagnostic.js";
import type { Files } from "../../src/core/files.js";
import { addTo } from "../../src/core/groups.js";
import { basename } from "../../src/core/paths.js";
import type { Definition } from "../../src/julia/definitions.js";
import { qualifiedName } from "../../src/julia/names.js";
import { nameParts } from "../../src/sphinx/signature.js";
import type { Binding } from "./bindings.js";
import { composeDocstring, saysTheSame } from "./docstring.js";
import type { Entry } from "./entries.js";
import type { Placed } from "./includes.js";
import { bestDefinition, candidatesFor } from "./match.js";
import { type ApiRule, apiRules } from "./rules.js";

interface Source {
  packageName: string;
  bindings: ReadonlyMap<string, Binding[]>;
}

/** A docstring to write. */
export interface Move {
  entries: Entry[];
  definition: Placed<Definition>;
}

/** Decides which entries give way to `@docs`, and says why the others do not. */
export class ApiPlan {
  /** What `@docs` lists in the place of an entry. */
  readonly names = new Map<Entry, string[]>();
  /** The entries whose text is, or will be, a docstring. */
  readonly moved = new Set<Entry>();
  readonly moves: Move[] = [];

  constructor(
    private readonly site: Site,
    private readonly source: Source | undefined,
  ) {}

  /** `--api docs`. */
  listAll(entries: readonly Entry[]): void {
    for (const entry of entries) {
      const { node, body } = entry;
      if (!this.list(entry)) continue;
      if (body.length > 0 && !node.automatic)
        report(entry, "text-left-behind", `the text of ${title(entry)} is left out`);
      for (const name of this.source ? node.objects : []) {
        if (!this.isDocumented(name, entry)) report(entry, "docstring-needed", `no docstring of ${name} was found`);
      }
    }
  }

  /** `--api move`. */
  moveAll(entries: readonly Entry[], files: Files): void {
    const groups = new Map<Binding, Entry[]>();
    for (const entry of entries.filter(({ node }) => !node.automatic)) {
      const binding = this.sureMatch(entry);
      if (binding) addTo(groups, binding, entry);
    }
    const written = new Set(
      [...groups].filter(([binding, group]) => this.move(binding, group, files)).map(([key]) => key),
    );
    for (const entry of entries.filter(({ node }) => node.automatic)) {
      const [name = ""] = entry.node.objects;
      const isWritten = this.candidates(name, entry).some((binding) => written.has(binding));
      if (!this.source || isWritten || this.isDocumented(name, entry)) this.list(entry);
      else keep(entry, "no docstring of it was found");
    }
  }

  private list(entry: Entry): boolean {
    const names = entry.node.objects.map((name) => this.reference(name, entry));
    if (entry.blocks.length === 0) keep(entry, NESTED);
    else if (names.length > 0 && names.every((name) => name !== undefined)) this.names.set(entry, names);
    else keep(entry, "@docs cannot spell its name");
    return this.names.has(entry);
  }

  private sureMatch(entry: Entry): Binding | undefined {
    const [name = "", ...otherNames] = entry.node.objects;
    const [binding, ...others] = this.candidates(name, entry);
    if (!this.source) return keep(entry, "no package source was found around the manual");
    if (!binding) return keep(entry, `no definition of it was found in ${this.source.packageName}`);
    if (others.length > 0)
      return keep(entry, `it could be ${[binding, ...others].map((b) => b.reference).join(" or ")}`);
    if (otherNames.length > 0) return keep(entry, "its one text describes several names");
    if (entry.blocks.length === 0) return keep(entry, NESTED);
    return entry.obstacle ? keep(entry, entry.obstacle) : binding;
  }

  private move(binding: Binding, entries: Entry[], files: Files): boolean {
    const refuse = (reason: string) => {
      for (const entry of entries) keep(entry, reason);
      return false;
    };
    const { text, mismatches } = composeDocstring(entries, this.site, () => undefined);
    const [existing] = binding.docstrings;
    if (existing) {
      const isMoved = binding.docstrings.some(
        ({ item }) => !item.detached && saysTheSame(item.value?.text ?? "", text),
      );
      if (!isMoved) return refuse(`it has a docstring already, in ${basename(existing.file.source.file)}`);
    } else {
      const editable = binding.definitions.filter(({ file }) => !files.isIgnored(file.source.file));
      const definition = bestDefinition(editable, entries[0]?.node.signatures[0] ?? "");
      if (editable.length === 0) return refuse("the file that defines it is ignored");
      if (!definition)
        return refuse("it is defined only under a condition or a macro, where a docstring may not attach");
      if (mismatches.length > 0) return refuse("Julia would misread its text as a docstring");
      this.moves.push({ entries, definition });
    }
    for (const entry of entries) {
      this.names.set(entry, [binding.reference]);
      this.moved.add(entry);
    }
    return true;
  }

  private candidates(name: string, { node, scope }: Entry): Binding[] {
    return this.source ? candidatesFor(name, node, scope, this.source.bindings) : [];
  }

  private isDocumented(name: string, entry: Entry): boolean {
    const [binding, ...others] = this.candidates(name, entry);
    return others.length === 0 && (binding?.docstrings.some(({ item }) => !item.detached) ?? false);
  }

  /** The name as the source has it, else as the manual does. */
  private reference(name: string, entry: Entry): string | undefined {
    const [binding, ...others] = this.candidates(name, entry);
    if (binding && others.length === 0) return binding.reference;
    const parts = nameParts(name);
    const bare = parts.pop() ?? "";
    const modules = parts.length > 0 ? parts : [...entry.scope];
    const { packageName } = this.source ?? {};
    if (packageName && modules[0] !== packageName && modules[0] !== "Base") modules.unshift(packageName);
    return qualifiedName(modules, bare);
  }
}

const NESTED = "@docs does not work within a list, a note or a table";

const title = ({ node }: Entry) => node.objects.join(", ");

function report({ draft, node }: Entry, rule: ApiRule, message: string): void {
  reporter(apiRules, draft.diagnostics)(rule, node.at, message);
}

function keep(entry: Entry, reason: string): undefined {
  report(entry, "entry-kept", `${title(entry)} stays in the page: ${reason}`);
}
