import { elementsOf, symbolOf } from "../julia/calls.js";
import { type Answer, allOf, answer, type FiledDocstring } from "../julia/package/facts.js";
import type { PackageModel } from "../julia/package/model.js";
import { moduleNames, settingsOf, stringsIn } from "./block-settings.js";
import type { ScopedBlock } from "./scoped-blocks.js";
import { codeText, type ScriptCode } from "./script-calls.js";

/** What an `@autodocs` block selects. */
export interface AutodocsSelection {
  /** Undefined if they cannot all be told. */
  modules: string[] | undefined;
  /** The names in `Modules` that are surely no module. */
  absentModules: string[];
  /** Whether it has no setting that leaves a docstring of its modules out. */
  takesAll: boolean;
  /** Whether the block is sure to show a docstring, or may. */
  takes(filed: FiledDocstring): Answer;
}

/** Nothing for a block that shows nothing, because it is not Julia or has no `Modules`. */
export function readAutodocs({ node, scope }: ScopedBlock, model: PackageModel): AutodocsSelection | undefined {
  const settings = settingsOf(node);
  if (!settings?.has("Modules")) return undefined;
  const written = codeText(settings.get("Modules"));
  const names = written.endsWith("]") ? moduleNames(written) : undefined;
  const found = names?.map((name) => ({ name, ...model.moduleNamed(scope ?? "Main", name) }));
  const known = found?.flatMap(({ module }) => module ?? []) ?? [];
  const modules = known.length === found?.length ? known : undefined;
  const tests = [byOrder(settings.get("Order")), byVisibility(settings, model)];
  const pages = settings.get("Pages");
  const endings = pages ? stringsIn(pages) : [];
  const isInPages = byFile(endings ?? []);
  const filter = settings.has("Filter") || !endings ? "unknown" : "yes";
  return {
    modules,
    takesAll: settings.size === 1,
    absentModules: found?.filter(({ defined }) => defined === "no" && scope).map(({ name }) => name) ?? [],
    takes(filed) {
      const isListed = known.includes(filed.module) ? "yes" : modules ? "no" : "unknown";
      if (isListed === "no" || !isInPages(filed)) return "no";
      return allOf([isListed, filter, filed.isCertain ? "yes" : "unknown", ...tests.map((test) => test(filed))]);
    },
  };
}

type Test = (filed: FiledDocstring) => Answer;

const CATEGORIES = ["module", "constant", "type", "function", "macro"];

function byOrder(setting: ScriptCode | undefined): Test {
  const order = setting ? elementsOf(setting.items)?.map(symbolOf) : CATEGORIES;
  if (!order || order.includes(undefined)) return () => "unknown";
  if (CATEGORIES.every((category) => order.includes(category))) return () => "yes";
  return ({ category }) => (category ? answer(order.includes(category)) : "unknown");
}

function byFile(endings: readonly string[]): (filed: FiledDocstring) => boolean {
  const verdicts = new Map<string, boolean>();
  return ({ source: { file } }) => {
    const isTaken =
      verdicts.get(file) ?? (endings.length === 0 || endings.some((ending) => endsWithPath(file, ending)));
    verdicts.set(file, isTaken);
    return isTaken;
  };
}

/** Documenter compares the two as text, so "a.jl" takes "data.jl" as well. */
export function endsWithPath(path: string, ending: string): boolean {
  return path.endsWith(ending.replace(/^(?:\.\/)+/, ""));
}

function byVisibility(settings: ReadonlyMap<string, ScriptCode>, model: PackageModel): Test {
  const isOn = (name: string): Answer => {
    const value = codeText(settings.get(name)) || "true";
    return value === "true" ? "yes" : value === "false" ? "no" : "unknown";
  };
  const [takesPublic, takesPrivate] = [isOn("Public"), isOn("Private")];
  if (takesPublic === takesPrivate) return () => takesPublic;
  return ({ module, binding }) =>
    ({ yes: takesPublic, no: takesPrivate, unknown: "unknown" as const })[model.isPublic(module, binding.name)];
}
