import type { Files } from "../../../src/core/files.js";
import { type Location, locator, startOf } from "../../../src/core/location.js";
import type { BuildScript } from "../../../src/documenter/build-script.js";
import type { ErrorClass } from "../../../src/documenter/keywords.js";
import { codeText } from "../../../src/documenter/script-calls.js";
import { ifSound } from "../../../src/julia/errors.js";

/** The checks that run a page's code, by the first line of the block that each runs. */
const RUN_BLOCKS: readonly [ErrorClass, RegExp][] = [
  ["doctest", /^[ \t>]*`{3,} *jldoctest\b/m],
  ["example_block", /^[ \t>]*`{3,} *@example\b/m],
  ["setup_block", /^[ \t>]*`{3,} *@setup\b/m],
  ["eval_block", /^[ \t>]*`{3,} *@eval\b/m],
];
const ANY_CODE_BLOCK = /^[ \t>]*`{3,} *@(?:example|repl|eval)\b/m;
/** They write pages, with `@example` blocks and links, as the site is built. */
const PAGE_WRITER = /\b(?:Literate|DemoCards|Weave|PlutoStaticHTML)\b/;

export interface SiteText {
  script: BuildScript;
  pages: readonly string[];
  sources: readonly string[];
  /** Whether its code was written for Julia 0.6 or earlier. */
  hasOldSyntax: boolean;
}

/** Where the script has a package write pages, if it does. */
export function pageWriterIn({ code }: BuildScript): Location | undefined {
  for (const { file, text, tokens } of code.sources) {
    const found = tokens.find((token) => token.kind === "name" && PAGE_WRITER.test(token.text));
    if (found) return locator(file, text)(found.start);
  }
  return undefined;
}

/** The checks whose result only a build can tell, each with the first place that it concerns. */
export function unknowableChecks(site: SiteText, files: Files): Map<ErrorClass, Location> {
  const { script, pages, sources } = site;
  const setting = (keyword: string) => codeText(script.keywords.values.get(keyword));
  const first = (pattern: RegExp, paths: readonly string[]) => {
    for (const path of paths) {
      const text = ifSound(() => files.read(path)) ?? "";
      const offset = text.search(pattern);
      if (offset >= 0) return locator(path, text)(offset);
    }
    return undefined;
  };
  const writer = pageWriterIn(script);
  const places: [ErrorClass, Location | undefined][] = RUN_BLOCKS.map(([name, block]) => {
    if (name !== "doctest") return [name, first(block, pages) ?? (name === "example_block" ? writer : undefined)];
    // Only the docstrings of `modules` are tested.
    const tested = script.modules?.length === 0 ? pages : [...pages, ...sources];
    return [name, setting("doctest") === "false" ? undefined : first(block, tested)];
  });
  const linkcheck = ["", "false"].includes(setting("linkcheck")) ? undefined : startOf(script.path);
  places.push(
    ["linkcheck", linkcheck],
    ["linkcheck_remotes", script.hasNoRemote ? undefined : linkcheck],
    ["cross_references", writer],
    ["parse_error", site.hasOldSyntax ? first(ANY_CODE_BLOCK, pages) : undefined],
  );
  return new Map(places.flatMap(([name, at]) => (at ? [[name, at]] : [])));
}
