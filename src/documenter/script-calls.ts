import type { Files } from "../core/files.js";
import { dirname, join } from "../core/paths.js";
import { ifSound } from "../julia/errors.js";
import { scanJulia } from "../julia/scan.js";
import {
  type CodePhrase,
  type Item,
  isGroup,
  type JuliaSource,
  type KeywordBlock,
  phrasesOf,
  splitAtCommas,
  textOf,
  touches,
  wordOf,
} from "../julia/tree.js";

/** A piece of a script: the arguments of a call, or the value of a keyword. */
export interface ScriptCode {
  source: JuliaSource;
  items: Item[];
}

export interface ScriptCall extends ScriptCode {
  /** Without its module. */
  name: string;
  block: KeywordBlock;
}

/** The keyword arguments of a call. */
export interface CallKeywords {
  values: ReadonlyMap<string, ScriptCode>;
  /** False if the call may get more, as with `options...`, or if there is not exactly one such call. */
  isComplete: boolean;
}

export const codeText = (code: ScriptCode | undefined): string => (code ? textOf(code.source, code.items) : "");

/** The calls in a make.jl, and in the files that it includes by a literal path. */
export class ScriptCalls {
  readonly sources: JuliaSource[] = [];
  readonly calls: ScriptCall[] = [];
  /** The includes whose file could be read. */
  readonly followed = new Set<ScriptCall>();

  constructor(source: JuliaSource, files: Files | undefined) {
    this.add(source, files);
  }

  /** A value that is a variable gives what the script assigns to it, if that never changes. */
  keywordsOf(name: string): CallKeywords {
    const calls = this.calls.filter((call) => call.name === name);
    const values = new Map<string, ScriptCode>();
    let isComplete = calls.length === 1;
    for (const { source, items } of calls) {
      for (const part of splitAtCommas(items)) {
        const [key, sign, ...value] = part;
        if (key?.kind === "name" && (!sign || wordOf(sign) === "=")) {
          values.set(key.text, this.settled({ source, items: sign ? value : part }));
        } else if (wordOf(part.at(-1)) === "...") isComplete = false;
      }
    }
    return { values, isComplete };
  }

  private add(source: JuliaSource, files: Files | undefined): void {
    this.sources.push(source);
    for (const call of phrasesOf(source.root).flatMap((phrase) => callsIn(source, phrase))) {
      this.calls.push(call);
      const path = call.name === "include" ? includedPath(call) : undefined;
      if (!files || path === undefined || this.sources.some(({ file }) => file === path)) continue;
      const included = ifSound(() => scanJulia(files.read(path), path));
      if (!included) continue;
      this.followed.add(call);
      this.add(included, files);
    }
  }

  private settled(code: ScriptCode): ScriptCode {
    const [variable, ...rest] = code.items;
    if (variable?.kind !== "name" || rest.length > 0) return code;
    const name = variable.text;
    const assignments = this.sources.flatMap((source) =>
      phrasesOf(source.root).flatMap(({ items, statement, block }) => {
        const [target, sign, ...value] = /^(?:const|global)$/.test(wordOf(items[0]) ?? "") ? items.slice(1) : items;
        if (!statement || wordOf(target) !== name) return [];
        return { source, items: value, isPlain: wordOf(sign) === "=" && block.keyword === "file" };
      }),
    );
    const isMutated = this.calls.some((call) => call.name.endsWith("!") && wordOf(call.items[0]) === name);
    const [only, ...others] = assignments;
    return only?.isPlain && others.length === 0 && !isMutated ? only : code;
  }
}

/** `f(x)` and `f.(x)`. */
function callsIn(source: JuliaSource, { items, block }: CodePhrase): ScriptCall[] {
  return items.flatMap((item, index) => {
    const callee = items[wordOf(items[index - 1]) === "." ? index - 2 : index - 1];
    const isCall = isGroup(item, "(") && callee?.kind === "name" && touches(items[index - 1], item);
    return isCall ? { name: callee.text, source, items: item.items, block } : [];
  });
}

/** `"pages.jl"` and `joinpath(@__DIR__, "pages.jl")`. */
const INCLUDED_FILE = /^(?:joinpath\(@__DIR__(?:\(\))?,\s*)?"([^"$\\]+\.jl)"\)?$/;

function includedPath(call: ScriptCall): string | undefined {
  const written = INCLUDED_FILE.exec(codeText(call))?.[1];
  return written === undefined ? undefined : join(dirname(call.source.file), written);
}
