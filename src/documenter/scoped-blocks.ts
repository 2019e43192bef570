import type { Code } from "mdast";
import type { PackageModel } from "../julia/package/model.js";
import { isStandardModule } from "../julia/package/standard.js";
import type { ParsedPage } from "./anchors.js";
import { moduleNames, settingsOf } from "./block-settings.js";
import { infoOf } from "./blocks.js";
import { codeText } from "./script-calls.js";

/** A top-level `@` block of a page. */
export interface ScopedBlock {
  page: string;
  node: Code;
  /** The `CurrentModule` from this block on. Undefined if it cannot be told. */
  scope: string | undefined;
  /** What a `@meta` block gives as its `CurrentModule`, if there is surely no such module. */
  absentModule?: string;
}

/** The `@` blocks of a page that starts in the module `initial`. */
export function scopedBlocks(
  { path, tree }: ParsedPage,
  initial: string | undefined,
  model: PackageModel | undefined,
): ScopedBlock[] {
  let scope = initial;
  return tree.children.flatMap((node): ScopedBlock | [] => {
    if (node.type !== "code" || !node.lang?.startsWith("@")) return [];
    if (infoOf(node) !== "@meta" || !node.value.includes("CurrentModule")) return { page: path, node, scope };
    const settings = settingsOf(node);
    if (settings && !settings.has("CurrentModule")) return { page: path, node, scope };
    const [name] = moduleNames(codeText(settings?.get("CurrentModule"))) ?? [];
    const found = name === undefined ? undefined : model?.moduleNamed("Main", name);
    // Another package's module may hold any name, one of ours included.
    scope = found?.isOwn || isStandardModule(found?.module ?? "") ? found?.module : undefined;
    return { page: path, node, scope, absentModule: found?.defined === "no" ? name : undefined };
  });
}
