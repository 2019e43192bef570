import type { Link } from "mdast";
import { excerpt } from "../../src/core/excerpt.js";
import { bindingName, isPhrase } from "../../src/documenter/binding.js";
import type { DocsReference } from "../../src/documenter/docs-lookup.js";
import { resolveDocstringLink } from "../../src/documenter/docstring-links.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { nameOf, referenceFault } from "./lookup-messages.js";
import type { CheckedSite } from "./site.js";

/** With neither, the link may or may not work. */
export interface RefVerdict {
  works?: boolean;
  /** Why it is sure to fail. */
  fault?: string;
}

/** Judges an `@ref` to `name` as a link to a docstring. */
export function judgeDocstringRef(
  name: string,
  link: Link,
  scopeOf: () => string | undefined,
  site: CheckedSite,
): RefVerdict {
  const showsCode = link.children[0]?.type === "inlineCode";
  const isCode = showsCode && link.url.trim() === "@ref";
  const binding = bindingName(name);
  const isTitle = binding === undefined && !isCode && isPhrase(name);
  // Without a build script, the folder may be a part of a site whose docstrings are elsewhere.
  if (!site.script && (isCode || (binding !== undefined && (showsCode || /[.!(@]/.test(name))))) return {};
  const verdict = isTitle ? { fault: "" } : lookUp(name, binding, scopeOf, site);
  if (verdict.fault === undefined) return verdict;
  if (site.script?.resolvesElsewhere || site.generated.mayName(binding ?? name)) return {};
  // A page that we cannot foresee may have any heading, but hardly one that is a misspelt name of the package.
  if (site.generated.isUnforeseeable() && !(showsCode && verdict.isMisspelt)) return {};
  const similar = site.similarAnchor(name);
  if (/\.md(?:#|$)/.test(name)) return { fault: `${excerpt(name)} is a path, not a heading; link to it without @ref` };
  const looksLikeCode = showsCode || /[.!(@]/.test(name);
  if (verdict.fault && similar === undefined && (looksLikeCode || verdict.isDefined)) return verdict;
  const what = isTitle ? "no heading" : "no heading, and no docstring on the site,";
  return { fault: `${what} is named "${excerpt(name)}"${similar ? `; did you mean (@ref ${similar})?` : ""}` };
}

/** The fault is empty where no more can be said than that nothing has the name. */
function lookUp(
  name: string,
  binding: string | undefined,
  scopeOf: () => string | undefined,
  { docs }: CheckedSite,
): RefVerdict & { isDefined?: boolean; isMisspelt?: boolean } {
  const listings = docs.listings();
  if (listings === "" && !docs.model) return { fault: "" };
  const [expansion, scope] = [docs.expansion(), scopeOf()];
  const stem = binding?.replace(/^@|_(?:str|cmd)$/g, "") ?? "";
  const mayBeListed = () => listings !== "" && (listings.includes("@autodocs") || listings.includes(stem));
  if (!expansion || scope === undefined || (scope === "Main" && !docs.isMainKnown())) {
    return mayBeListed() ? {} : { fault: "" };
  }
  const { resolves, reference } = resolveDocstringLink(name, scope, expansion);
  if (resolves === "yes") return { works: true };
  if (resolves === "unknown") return listings === "" ? { fault: "" } : {};
  const { model } = expansion;
  const isQualified = name.startsWith(`${model.package.name}.`) && !name.endsWith(".jl");
  const isMisspelt = reference.fault === "undefined" && isQualified;
  return { fault: whyUnshown(name, reference, scope, model), isDefined: !reference.fault, isMisspelt };
}

function whyUnshown(name: string, reference: DocsReference, scope: string, model: PackageModel): string {
  if (reference.fault || !reference.meaning) return referenceFault(name, reference, scope, model);
  const { binding, defined } = reference.meaning;
  if (model.docstringsOf(binding).length > 0) return `no page shows the docstring of ${nameOf(binding)}`;
  if (defined !== "yes") return "";
  return binding.isOwn ? `${nameOf(binding)} has no docstring` : `no page shows a docstring of ${nameOf(binding)}`;
}
