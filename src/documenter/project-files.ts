import ignore from "ignore";
import { stringify } from "smol-toml";
import { applyLfEdits, toLf } from "../core/edits.js";

export const DOCUMENTER_UUID = "e30172f5-a6a5-5a46-863b-614d45cd2de4";

/** docs/Project.toml, given the UUID of each dependency by its name. */
export function writeProjectFile(deps: Readonly<Record<string, string>>): string {
  return stringify({ deps, compat: { Documenter: "1" } });
}

/** An existing Project.toml with more lines under `[deps]`. All else in it stays as it is. */
export function withDependencies(text: string, deps: Readonly<Record<string, string>>): string {
  const header = /^[ \t]*\[[ \t]*deps[ \t]*\].*/m.exec(toLf(text));
  if (!header) return withLines(text, stringify({ deps }).trimEnd().split("\n"));
  const end = header.index + header[0].length;
  return applyLfEdits(text, [{ start: end, end, text: `\n${stringify(deps).trimEnd()}` }]);
}

const BUILD_PRODUCTS = ["docs/build/", "docs/Manifest.toml"];

/** The package's .gitignore, with an entry for each product of the build that it does not cover yet. */
export function withBuildIgnored(text: string): string {
  const rules = ignore({ ignorecase: false }).add(toLf(text));
  return withLines(
    text,
    BUILD_PRODUCTS.filter((path) => !rules.ignores(path)),
  );
}

function withLines(text: string, lines: readonly string[]): string {
  if (lines.length === 0) return text;
  const end = toLf(text).length;
  const gap = /[^\r\n]/.test(text.slice(-1)) ? "\n" : "";
  return applyLfEdits(text, [{ start: end, end, text: `${gap}${lines.join("\n")}\n` }]);
}
