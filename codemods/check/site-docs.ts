import { lazy } from "../../src/core/lazy.js";
import { lastAtMost } from "../../src/core/location.js";
import type { BuildScript } from "../../src/documenter/build-script.js";
import { type CheckedModules, checkedModules } from "../../src/documenter/checked-modules.js";
import type { ExpandedBlock } from "../../src/documenter/expanded.js";
import { Expansion } from "../../src/documenter/expansion.js";
import { type ScopedBlock, scopedBlocks } from "../../src/documenter/scoped-blocks.js";
import { codeText } from "../../src/documenter/script-calls.js";
import type { Docstring } from "../../src/julia/docstrings.js";
import type { FiledDocstring } from "../../src/julia/package/facts.js";
import type { PackageModel } from "../../src/julia/package/model.js";
import { type CheckedText, offsetOf } from "./document.js";

/** Where a text is shown. Its paths start from the page, and its `@ref` links are looked up in the scope. */
export interface ShownAt {
  page: string;
  scopeAt(offset: number): string | undefined;
}

/** Code in a page that may define names in `Main`: `@eval Main ...` or `Core.eval(Main, ...)`. */
const EVALUATES_IN_MAIN = /(?:@eval +|eval\(|include\()Main\b|\bMain\.(?:eval|include)\(/;

/** The docstrings that a site shows. The package is read only when a question needs it. */
export class SiteDocs {
  constructor(
    private readonly pages: readonly CheckedText[],
    private readonly script: BuildScript | undefined,
    readonly model: PackageModel | undefined,
  ) {}

  /** Whether the build script tells all that `Main` holds. */
  readonly isMainKnown = lazy(
    () => this.script?.runsInMain === true && !this.pages.some(({ text }) => EVALUATES_IN_MAIN.test(text)),
  );

  readonly modules = lazy((): CheckedModules => {
    return this.model ? checkedModules(this.script, this.model) : { known: [], all: undefined };
  });

  /** Nothing for a site that is in no package. */
  readonly expansion = lazy(() => {
    const blocks = this.pages.flatMap((page) => this.blocksOf(page));
    return this.model && new Expansion(blocks, this.model, this.modules().all);
  });

  /** The text of the `@docs` and `@autodocs` blocks, for where the package cannot say what they show. */
  readonly listings = lazy(() => {
    const blocks = this.pages.flatMap(({ tree }) => tree.children.filter((node) => node.type === "code"));
    return blocks
      .flatMap(({ lang, value }) => (/^@(?:auto)?docs/.test(lang ?? "") ? `${lang}\n${value}` : []))
      .join("\n");
  });

  blocksOf(page: CheckedText): ScopedBlock[] {
    return scopedBlocks(page, this.initialScope(), this.model);
  }

  expandedOn({ path, text }: CheckedText): ExpandedBlock[] {
    return /@(?:auto)?docs/.test(text) ? (this.expansion()?.blocks.filter(({ page }) => page === path) ?? []) : [];
  }

  placementOfPage(page: CheckedText): ShownAt {
    const blocks = lazy(() => this.blocksOf(page));
    const starts = lazy(() => blocks().map(({ node }) => offsetOf(node)));
    const scopeAt = (offset: number) => {
      const last = blocks()[lastAtMost(starts(), offset)];
      return last ? last.scope : this.initialScope();
    };
    return { page: page.path, scopeAt };
  }

  /** Nothing unless a page is sure to show the docstring. */
  placementOf(docstring: Docstring): ShownAt | undefined {
    return this.placements().get(docstring);
  }

  /** The `meta` keyword of `makedocs` may set a `CurrentModule` for every page. */
  private readonly initialScope = lazy(() => {
    const meta = codeText(this.script?.keywords.values.get("meta"));
    return meta === "" || (meta.startsWith("Dict") && !meta.includes("CurrentModule")) ? "Main" : undefined;
  });

  private readonly placements = lazy(() => {
    const objects = this.expansion()?.blocks.flatMap((block) => block.objects()) ?? [];
    const placed = objects.flatMap(({ block, docstrings, repeats }) =>
      repeats ? [] : docstrings.map((filed) => [filed.docstring, placementIn(block.page, filed)] as const),
    );
    return new Map(placed.reverse());
  });
}

/** `md"..."` does not record its module, so its links are looked up in that of the page. */
export function placementIn(page: string, { docstring, module }: FiledDocstring): ShownAt {
  return { page, scopeAt: () => (docstring.literal?.prefix === "md" ? undefined : module) };
}
