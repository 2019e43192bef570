import type { Code } from "mdast";
import { elementsOf, stringOf } from "../julia/calls.js";
import { ifSound } from "../julia/errors.js";
import { scanJulia } from "../julia/scan.js";
import { wordOf } from "../julia/tree.js";
import type { ScriptCode } from "./script-calls.js";

/** The `Name = value` lines of a `@meta`, `@autodocs`, `@contents` or `@index` block. Nothing if it is not Julia. */
export function settingsOf({ value }: Code): Map<string, ScriptCode> | undefined {
  const source = ifSound(() => scanJulia(value, ""));
  if (!source) return undefined;
  const settings = new Map<string, ScriptCode>();
  for (const [name, sign, ...items] of source.root.statements.map((statement) => statement.items)) {
    if (name?.kind === "name" && wordOf(sign) === "=") settings.set(name.text, { source, items });
  }
  return settings;
}

/** The strings of a list, if it holds nothing else. */
export function stringsIn({ source, items }: ScriptCode): string[] | undefined {
  const strings = elementsOf(items)?.map((element) => stringOf(source, element));
  return strings?.every((text) => text !== undefined) ? strings : undefined;
}

/** `Kiln`, `[Kiln, Kiln.Glazes]` and `Module[Kiln]`, with no comment left in them. */
const MODULE_LIST = /^(?:(?:Module)?\[([\p{L}\p{N}_.,\s]*)\]|(\p{Lu}[\p{L}\p{N}_.]*))$/u;

/** The names in a literal list of modules. */
export function moduleNames(code: string): string[] | undefined {
  const [, list, single] = MODULE_LIST.exec(withoutComments(code)) ?? [];
  return (list ?? single)?.split(/[\s,]+/).filter(Boolean);
}

export const withoutComments = (code: string): string => code.replace(/#.*/g, "");
