import { readImport, spelling } from "../imports.js";
import { type Item, splitAtCommas, wordOf } from "../tree.js";
import { refuseDocstring } from "./declare.js";
import { isComputed } from "./name-set.js";
import { type LoadPlace, uncertain } from "./place.js";

/** Whether `items` are a `using` or an `import`, which is then noted. */
export function runImport(items: readonly Item[], place: LoadPlace, isReexported = false): boolean {
  const found = /^(?:using|import|importall)$/.test(wordOf(items[0]) ?? "") && readImport(items);
  if (!found) return false;
  refuseDocstring(`\`${found.keyword}\``, place);
  const { scope, isCertain } = place;
  for (const { names, isSelective } of found.entries) {
    for (const from of names) {
      if (isComputed(from.as)) {
        scope.mayImport.add(from.as);
        continue;
      }
      if (!scope.imports.get(from.as)?.isCertain) scope.imports.set(from.as, { from, isCertain });
      if (isReexported) scope.exported.add(from.as);
      if (isSelective || found.keyword === "import") continue;
      scope.usings.push({ from, isReexported, extends: found.keyword === "importall" });
    }
  }
  return true;
}

/** Whether `items` are an `export` or a `public`, which is then noted. */
export function runExport(items: readonly Item[], place: LoadPlace): boolean {
  const keyword = wordOf(items[0]);
  const isPublic = keyword === "public" && items.length > 1 && !/^[=.[(]/.test(wordOf(items[1]) ?? "[");
  if (keyword !== "export" && !isPublic) return false;
  refuseDocstring(`\`${keyword}\``, place);
  const names = splitAtCommas(items.slice(1)).map((part) => spelling(part.at(-1)));
  publish(
    isPublic ? "public" : "export",
    names,
    items.some((item) => wordOf(item) === "...") ? uncertain(place) : place,
  );
  return true;
}

export function publish(keyword: "export" | "public", names: readonly string[], { scope, isCertain }: LoadPlace): void {
  const [sure, possible] = keyword === "export" ? [scope.exported, scope.mayExport] : [scope.public, scope.mayBePublic];
  for (const name of names) (isCertain && !isComputed(name) ? sure : possible).add(name);
}
