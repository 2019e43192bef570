import type { Files } from "../../../src/core/files.js";
import { join } from "../../../src/core/paths.js";
import { boundIn, isBefore, manifestRelease, type Release } from "../../../src/documenter/compat.js";
import { needsVersion1, rejectedArguments } from "../../../src/documenter/keywords.js";
import { type Call, keywordOf, stringOf } from "../../../src/julia/calls.js";
import { ifSound } from "../../../src/julia/errors.js";
import { projectFileIn } from "../../../src/julia/package/root.js";
import type { Layout } from "../layout.js";
import { oldInstalls } from "./ci-installs.js";
import { RETIRED_PACKAGES } from "./imports.js";
import type { OldScript } from "./script.js";

export const VERSION_1: Release = [1, 0];
const LAST_OF_0: Release = [0, 27];
/** HTML and pretty addresses became the defaults, and "latest" became "dev". It needs Julia 0.7. */
export const HTML_BY_DEFAULT: Release = [0, 20];
/** `makedocs` began to ignore `html_prettyurls` and its kin, and KaTeX took the place of MathJax. */
export const NEW_FRONT_END: Release = [0, 24];

/** What the package says of the Documenter that built its site. */
export interface Age {
  /** The newest release that can have built it. */
  release: Release;
  /**
   * - "old": the site was last built by 0.x, where most checks only warned.
   * - "leftovers": version 1 may have built it, with every check on, but something of 0.x is left.
   * - "current": it is on version 1.
   * - "unknown": it has no bound, and its make.jl suits both.
   */
  state: "old" | "leftovers" | "current" | "unknown";
}

export function ageOf(script: OldScript, layout: Layout, files: Files): Age {
  const { docs, juliaPackage } = layout;
  const projectFile = projectFileIn(docs, files);
  const bound = boundIn(projectFile ?? juliaPackage?.projectFile, "Documenter", files);
  const pinned =
    bound?.newest ??
    manifestRelease(docs, files) ??
    oldInstalls(layout.root, files).find(({ release }) => release)?.release;
  if (pinned && isBefore(pinned, VERSION_1)) return { release: pinned, state: "old" };

  const isRejected = (call: Call) => rejectedArguments(script.source, call).some(({ isOld }) => isOld);
  const stops = script.named("makedocs").some(isRejected);
  const stopsLater = script.named("deploydocs").some(isRejected);
  if (pinned || script.calls.some(needsVersion1)) {
    // Someone raised the bound and did no more.
    if (stops) return { release: releaseShownBy(script, layout, files) ?? LAST_OF_0, state: "old" };
    return { release: VERSION_1, state: stopsLater ? "leftovers" : "current" };
  }
  const shown = releaseShownBy(script, layout, files);
  if (shown || stops || stopsLater) return { release: shown ?? LAST_OF_0, state: "old" };
  const hasRepoTemplate = script
    .named("makedocs")
    .some((call) => script.textOf(keywordOf(call, "repo")?.value ?? []).includes("{path}"));
  const lacksProject = !projectFile && script.named("makedocs").length > 0;
  return { release: LAST_OF_0, state: hasRepoTemplate || lacksProject ? "leftovers" : "unknown" };
}

/** The last release that ran a script like this one, if that is one of 0.x. */
function releaseShownBy(script: OldScript, { root, juliaPackage }: Layout, files: Files): Release | undefined {
  const has = (callee: string, pattern: RegExp) =>
    script.named(callee).some((call) => call.arguments.some(({ keyword = "" }) => pattern.test(keyword)));
  const deploysFromOldJulia = script
    .named("deploydocs")
    .some((call) => /^0\.[3-6]\b/.test(stringOf(script.source, keywordOf(call, "julia")?.value ?? []) ?? ""));
  // HTML always needed a sitename.
  const isNameless = (call: Call) =>
    !keywordOf(call, "sitename") && !keywordOf(call, "format") && !call.arguments.some(({ isSplat }) => isSplat);
  const builds = script.named("makedocs");
  const requires = juliaPackage?.projectFile ? undefined : ifSound(() => files.read(join(root, "REQUIRE")));
  if (
    deploysFromOldJulia ||
    /^julia 0\.[3-6]\b/m.test(requires ?? "") ||
    (builds.length > 0 && builds.every(isNameless))
  )
    return [0, 19];
  const hasOldKeyword =
    has("deploydocs", /^(?:julia|osname|latest)$/) || has("makedocs", /^(?:html_|assets$|analytics$)/);
  if (requires !== undefined || hasOldKeyword) return [0, 23];
  return script.source.tokens.some(({ text }) => RETIRED_PACKAGES.includes(text)) ? LAST_OF_0 : undefined;
}
