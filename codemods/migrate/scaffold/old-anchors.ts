import { join } from "../../../src/core/paths.js";
import type { SiteAsset } from "../../../src/documenter/make-file.js";
import { OLD_ANCHORS } from "../layout.js";
import type { Migration, OldAddresses } from "../source.js";

/** Writes the script that takes a link to an anchor of the old site to its section. Gives it for make.jl to name. */
export function addOldAnchors(addresses: OldAddresses | undefined, { layout, outcome }: Migration): SiteAsset[] {
  const rows = [...(addresses?.anchors ?? [])].flatMap(([page, anchors]) => {
    const moved = [...anchors].filter(([old, anchor]) => old !== anchor);
    const row = `    ${JSON.stringify(page.replace(/\.md$/, ""))}: ${JSON.stringify(Object.fromEntries(moved))},`;
    return moved.length > 0 ? row : [];
  });
  if (rows.length === 0) return [];
  outcome.changes.push({ kind: "create", path: join(layout.siteRoot, OLD_ANCHORS), text: script(rows.sort()) });
  return [{ kind: "js", address: OLD_ANCHORS }];
}

function script(rows: readonly string[]): string {
  return String.raw`// Takes links to the anchors of the old documentation to their sections. Written by jldoc-migrate.
(() => {
  // For each page, the anchor that each old one is now.
  const MOVED = {
${rows.join("\n")}
  };

  const root = new URL("..", document.currentScript.src).pathname;
  const path = decodeURIComponent(location.pathname.slice(root.length));
  // With prettyurls, "guide/" is the page "guide" or "guide/index".
  const page = path.replace(/\.html$/, "").replace(/(^|\/)$/, "$1index");
  const anchors = new Map(Object.entries(MOVED[page] ?? MOVED[page.replace(/\/index$/, "")] ?? {}));

  function follow() {
    const old = decodeURIComponent(location.hash.slice(1));
    const id = anchors.get(old);
    if (id === undefined || document.getElementById(old)) return;
    // The id of a docstring may have a module before the name, and a signature after it.
    const isNamed = (element) => ("." + element.id + "-").includes("." + id + "-");
    const target = document.getElementById(id) ?? [...document.querySelectorAll(".docstring [id]")].find(isNamed);
    if (target) location.replace("#" + encodeURIComponent(target.id));
  }
  addEventListener("DOMContentLoaded", follow);
  addEventListener("hashchange", follow);
})();
`;
}
